package vn.truongan.organisation;

import vn.truongan.storage.Condition;

/** The lists of organisations. An authority has the first two. */
public enum RegistryList {
    WAITING,
    LABS,
    DISPUTED,
    ALL;

    /** For organisations aliased {@code o}. */
    Condition condition() {
        return switch (this) {
            case WAITING ->
                Condition.of(
                        "o.standing = UNVERIFIED or (o.kind = LAB and o.noticeNumber is null and o.standing = VERIFIED)");
            case LABS -> Condition.of("o.kind = LAB");
            case DISPUTED ->
                Registry.claims("o")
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
