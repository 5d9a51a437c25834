package vn.truongan.tenancy;

/** How far an organisation is known to be who it says it is, and whether it may write. */
public enum Standing {
    /** It signed itself up, and nobody has checked its claim yet. */
    UNVERIFIED,
    VERIFIED,
    /** Its claim was turned down. It keeps working, and may mend its details and ask again. */
    REFUSED,
    /** It reads, but does not write. */
    SUSPENDED
}
