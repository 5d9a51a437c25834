package vn.truongan.review;

/** One turn in the exchange about a directive. */
public record Reply(ReplyKind kind, String text, String author, String organisation, Instant sentAt) {}
