package vn.truongan.declaration;

public enum DeclarationState {
    STANDS,
    /** What was retired is in use again. The days between still count as retired. */
    ENDED,
    /** The site is replayed as if it had never been made. */
    REJECTED
}
