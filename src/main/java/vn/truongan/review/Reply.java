package vn.truongan.review;

import java.time.Instant;

/** One turn in the exchange about a directive. */
public record Reply(ReplyKind kind, String text, String author, String organisation, Instant sentAt) {}
