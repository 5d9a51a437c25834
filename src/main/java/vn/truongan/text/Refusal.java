package vn.truongan.text;

import java.util.List;

/** A request the portal will not carry out, and why. It rolls the transaction back, so nothing is half saved. */
public final class Refusal extends RuntimeException {

    public enum Kind {
        MALFORMED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        INVALID,
        TOO_FAST,
        /** A service that the portal needs does not answer. */
        UNAVAILABLE
    }

    private final Kind kind;
    private final Message reason;
    private final List<Problem> problems;

    private Refusal(Kind kind, Message reason, List<Problem> problems) {
        super(kind + " " + reason + " " + problems);
        this.kind = kind;
        this.reason = reason;
        this.problems = List.copyOf(problems);
    }

    public static Refusal of(Kind kind, Message reason) {
        return new Refusal(kind, reason, List.of());
    }

    /** Absent and foreign records get the same answer, so that neither can be told from the other. */
    public static Refusal notFound() {
        return of(Kind.NOT_FOUND, Message.of("refusal_not_found"));
    }

    public static Refusal conflict(Message reason) {
        return of(Kind.CONFLICT, reason);
    }

    public static Refusal invalid(List<Problem> problems) {
        return new Refusal(Kind.INVALID, Message.of("refusal_invalid", problems.size()), problems);
    }

    public static Refusal invalid(String field, Message message) {
        return invalid(List.of(Problem.inField(field, message)));
    }

    public Refusal restated(Message newReason, List<Problem> newProblems) {
        return new Refusal(kind, newReason, newProblems);
    }

    public Kind kind() {
        return kind;
    }

    public Message reason() {
        return reason;
    }

    public List<Problem> problems() {
        return problems;
    }
}
