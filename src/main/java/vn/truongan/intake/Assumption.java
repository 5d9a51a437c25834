package vn.truongan.intake;

/**
 * Something the reader filled in for a point, or wants a person to check.
 *
 * @param point empty for {@link AssumptionKind#MORE}
 * @param detail the value concerned, the same in both languages; for {@link AssumptionKind#MORE}, how many are not listed
 */
public record Assumption(String point, AssumptionKind kind, String detail) {}
