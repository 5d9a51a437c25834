package vn.truongan.organisation;

import vn.truongan.storage.Condition;

/** The lists of organisations. An authority has the first two. */
public enum RegistryList {
    WAITING,
    LABS,
    DISPUTED,
    ALL;

    /** A tax code has one holder at most, so every dispute has such a claim, and those are few. */
    private static final String HAS_UNVERIFIED_CLAIM = """
            o.taxCode in (select u.taxCode from Organisation u
                          where u.standing = UNVERIFIED or u.standingBeforeSuspension = UNVERIFIED)
            """;

    /** For organisations aliased {@code o}. */
    Condition condition() {
        return switch (this) {
            case WAITING ->
                Condition.of(
                        "o.standing = UNVERIFIED or (o.kind = LAB and o.noticeNumber is null and o.standing = VERIFIED)");
            case LABS -> Condition.of("o.kind = LAB");
            case DISPUTED ->
                Registry.claims("o")
                        .and(Condition.of(HAS_UNVERIFIED_CLAIM))
                        .and(Condition.of(
                                "exists (from Organisation r where r.taxCode = o.taxCode and r.id <> o.id and %s)"
                                        .formatted(Registry.claims("r").hql())));
            case ALL -> Condition.ALWAYS;
        };
    }

    String order() {
        return switch (this) {
            case WAITING -> "o.createdAt, o.id";
            case DISPUTED -> "o.taxCode, o.createdAt, o.id";
            case LABS, ALL -> "o.search, o.id";
        };
    }
}
