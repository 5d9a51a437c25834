package vn.truongan.survey;

/** Who put a survey's readings into the portal. */
public enum EnteredBy {
    LAB,
    EMPLOYER
}
