package vn.truongan.export;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.OrganisationKind;

/** Whose rows of a table go into an export. Row security holds the same line a second time. */
record Holder(@Nullable String employer, @Nullable String lab) {
    static final Holder EMPLOYER = new Holder(owns("employer_id"), null);
    static final Holder LAB = new Holder(null, owns("lab_id"));

    /** Both parties to an order or a result. */
    static final Holder PARTIES = new Holder(owns("employer_id"), owns("lab_id"));

    /** A lab's drafts are its own. */
    static final Holder SURVEY =
            new Holder(owns("employer_id") + " and (state <> 'DRAFT' or " + owns("lab_id") + ")", owns("lab_id"));

    static Holder by(String column) {
        return new Holder(owns(column), owns(column));
    }

    /** For a table that hangs on another, whose holder this is. */
    Holder through(String column, String parent) {
        UnaryOperator<String> within = where -> "%s in (select id from %s where %s)".formatted(column, parent, where);
        return new Holder(employer == null ? null : within.apply(employer), lab == null ? null : within.apply(lab));
    }

    /** An SQL condition; none if that kind of organisation has no such rows. */
    Optional<String> conditionFor(OrganisationKind kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case EMPLOYER -> employer;
                    case LAB -> lab;
                    case AUTHORITY, OPERATOR -> null;
                });
    }

    private static String owns(String column) {
        return column + " = current_organisation()";
    }
}
