package vn.truongan.registerfile;

/** What an import does to one record. */
public enum ImportOutcome {
    ADDED,
    CHANGED,
    RETIRED,
    UNCHANGED
}
