package vn.truongan.notification;

enum MailPurpose {
    /** Exceedances, at once. */
    ALERT,
    /** Everything else, once a day. */
    DIGEST,
    /** A link that proves the address. It carries nothing of any organisation. */
    CONFIRMATION
}
