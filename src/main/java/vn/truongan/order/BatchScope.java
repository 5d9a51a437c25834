package vn.truongan.order;

/** Which sites a batch of orders is for. */
public enum BatchScope {
    /** Those named one by one. */
    LISTED,
    /** All that the filters find, on every page. */
    MATCHING
}
