package vn.truongan.registerfile;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;

/** Why a change deserves a look before it is applied. The replay decides what follows from it. */
public enum Caution {
    MORE_MINUTES,
    FEWER_MINUTES,
    JOB_OR_ZONE,
    REACH,
    EMISSION,
    DUE_DATE,
    MOVED,
    ADDED_TO_SITE,
    RETIREMENT,
    TYPICAL_FREQUENCY,
    LOOKALIKE,
    UNREACHED,
    STAYS_RETIRED;

    public Message consequence() {
        return Message.of("import_consequence_" + name());
    }

    boolean bearsOnStatus() {
        return this != TYPICAL_FREQUENCY && this != LOOKALIKE && this != UNREACHED && this != STAYS_RETIRED;
    }

    static Optional<Caution> ofChange(RegisterColumn column, @Nullable Object before, @Nullable Object after) {
        return Optional.ofNullable(
                switch (column) {
                    case MINUTES ->
                        before instanceof Integer was && after instanceof Integer is && is < was
                                ? FEWER_MINUTES
                                : MORE_MINUTES;
                    case JOB, ZONE -> JOB_OR_ZONE;
                    case REACHED_BY -> REACH;
                    case FREQUENCY, POWER -> EMISSION;
                    case MONTHS, IN_SERVICE -> DUE_DATE;
                    case PROVINCE -> MOVED;
                    default -> null;
                });
    }
}
