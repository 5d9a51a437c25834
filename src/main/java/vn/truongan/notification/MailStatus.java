package vn.truongan.notification;

/** Whether mail reaches a person, and if not, why. */
public enum MailStatus {
    NO_SERVER,
    NO_ADDRESS,
    OFF,
    FAILING,
    UNCONFIRMED,
    ON;

    static MailStatus of(Recipient recipient, boolean hasServer, boolean failing) {
        if (!hasServer) {
            return NO_SERVER;
        }
        if (recipient.address() == null) {
            return NO_ADDRESS;
        }
        if (!recipient.wantsMail()) {
            return OFF;
        }
        if (failing) {
            return FAILING;
        }
        return recipient.confirmed() ? ON : UNCONFIRMED;
    }

    /** Mail is wanted and possible, but does not arrive. */
    public boolean needsAttention() {
        return this == FAILING || this == UNCONFIRMED;
    }

    public String tone() {
        return this == ON ? "is-good" : needsAttention() ? "is-doubtful" : "is-info";
    }
}
