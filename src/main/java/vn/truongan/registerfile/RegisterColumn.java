package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.site.RegisterPart;

/** What a column can say of a site, a transmitter or a point. Its label is its heading in an export. */
public enum RegisterColumn {
    SITE_CODE(RegisterPart.SITE, "code"),
    SITE_NAME(RegisterPart.SITE, "name"),
    PROVINCE(RegisterPart.SITE, "province"),
    ADDRESS(RegisterPart.SITE, "address"),
    MONTHS(RegisterPart.SITE, "monthsBetweenSurveys"),
    SITE_RETIREMENT(RegisterPart.SITE, "reason"),
    SITE_ID(RegisterPart.SITE, "id"),

    TRANSMITTER_NAME(RegisterPart.TRANSMITTER, "name"),
    KIND(RegisterPart.TRANSMITTER, "kind"),
    FREQUENCY(RegisterPart.TRANSMITTER, "frequencyMHz"),
    FREQUENCY_TO(RegisterPart.TRANSMITTER, "frequencyToMHz"),
    POWER(RegisterPart.TRANSMITTER, "powerW"),
    IN_SERVICE(RegisterPart.TRANSMITTER, "inServiceOn"),
    TRANSMITTER_RETIREMENT(RegisterPart.TRANSMITTER, "reason"),
    TRANSMITTER_ID(RegisterPart.TRANSMITTER, "id"),

    POINT_NAME(RegisterPart.POINT, "name"),
    REACHED_BY(RegisterPart.POINT, "transmitterIds"),
    MINUTES(RegisterPart.POINT, "minutesPerDay"),
    WORKERS(RegisterPart.POINT, "workers"),
    JOB(RegisterPart.POINT, "job"),
    ZONE(RegisterPart.POINT, "zone"),
    POINT_RETIREMENT(RegisterPart.POINT, "reason"),
    POINT_ID(RegisterPart.POINT, "id");

    private static final Map<RegisterPart, List<RegisterColumn>> BY_PART =
            Stream.of(values()).collect(Collectors.groupingBy(RegisterColumn::part));

    private final RegisterPart part;

    /** Its name in the record's form, whose rules it is held to. */
    private final String field;

    RegisterColumn(RegisterPart part, String field) {
        this.part = part;
        this.field = field;
    }

    static List<RegisterColumn> of(RegisterPart part) {
        return requireNonNull(BY_PART.get(part));
    }

    static RegisterColumn forField(RegisterPart part, String field) {
        return of(part).stream()
                .filter(column -> column.field.equals(field))
                .findFirst()
                .orElseThrow();
    }

    static RegisterColumn nameOf(RegisterPart part) {
        return switch (part) {
            case SITE -> SITE_NAME;
            case TRANSMITTER -> TRANSMITTER_NAME;
            case POINT -> POINT_NAME;
        };
    }

    static RegisterColumn idOf(RegisterPart part) {
        return switch (part) {
            case SITE -> SITE_ID;
            case TRANSMITTER -> TRANSMITTER_ID;
            case POINT -> POINT_ID;
        };
    }

    static RegisterColumn retirementOf(RegisterPart part) {
        return switch (part) {
            case SITE -> SITE_RETIREMENT;
            case TRANSMITTER -> TRANSMITTER_RETIREMENT;
            case POINT -> POINT_RETIREMENT;
        };
    }

    RegisterPart part() {
        return part;
    }

    String field() {
        return field;
    }

    boolean identifies() {
        return this == nameOf(part) || this == idOf(part) || this == SITE_CODE;
    }

    /** A province tells two sites of one name apart. */
    boolean helpsToFind() {
        return identifies() || this == PROVINCE;
    }

    /** Whether a record may be without it, so that a dash clears it. */
    boolean isOptional() {
        return switch (this) {
            case SITE_CODE, MONTHS, IN_SERVICE, WORKERS, JOB, ZONE -> true;
            default -> false;
        };
    }

    boolean holdsText() {
        return this == nameOf(part)
                || this == retirementOf(part)
                || this == SITE_CODE
                || this == ADDRESS
                || this == JOB;
    }
}
