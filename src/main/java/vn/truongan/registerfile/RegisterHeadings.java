package vn.truongan.registerfile;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.Headings;
import vn.truongan.intake.value.Texts;
import vn.truongan.site.RegisterPart;

/** The headings that employers use, in both languages. Those that results have too are read as they are there. */
final class RegisterHeadings {

    private static final int MAX_LENGTH = 120;

    private static final String SITE = "(?:coso|(?:nha)?tram|diadiem|nhamay|site|station|facility)";
    private static final String TRANSMITTER =
            "(?:nguonphat|mayphat(?:song)?|thietbi(?:phat(?:song)?)?|may|transmitters?|equipment|machine)";
    private static final String POINT =
            "(?:vitri(?:do|lamviec|quantrac)?|diem(?:do|quantrac)|(?:measuring|measurement)?point)";
    private static final String RETIREMENT = "(?:lydongung(?:hoatdong|sudung)?|reasontoretire|retirementreason)";

    /** "Name" alone, which is of whatever its table is about. */
    private static final Pattern ANY_NAME = Pattern.compile("(?:ten|name)+");

    private static final Pattern ANY_CODE = Pattern.compile("ma|code");
    private static final Pattern ANY_RETIREMENT = Pattern.compile(RETIREMENT);

    /** Matched whole against compact text, in this order. Repeats allow a heading in both languages. */
    private static final List<Map.Entry<RegisterColumn, Pattern>> IDENTITIES = List.of(
            spelt(RegisterColumn.SITE_ID, id(SITE)),
            spelt(RegisterColumn.TRANSMITTER_ID, id(TRANSMITTER)),
            spelt(RegisterColumn.POINT_ID, id(POINT)),
            spelt(RegisterColumn.SITE_CODE, "(?:ma(?:so|hieu)?" + SITE + "|" + SITE + "(?:code|id))+"),
            spelt(RegisterColumn.SITE_NAME, name(SITE)),
            spelt(RegisterColumn.TRANSMITTER_NAME, name(TRANSMITTER)),
            spelt(RegisterColumn.POINT_NAME, name(POINT)));

    private static final List<Map.Entry<RegisterColumn, Pattern>> VALUES = List.of(
            spelt(
                    RegisterColumn.PROVINCE,
                    "(?:(?:ten|ma)?(?:tinh(?:thanh)?|thanhpho|tp)|province(?:code)?|(?:or)?city)+"),
            spelt(RegisterColumn.ADDRESS, "(?:diachi(?:lapdat|" + SITE + ")?|(?:site)?address)+"),
            spelt(
                    RegisterColumn.MONTHS,
                    "chuky(?:do|quantrac)?(?:rieng)?thang|(?:own)?intervalmonths|monthsbetween(?:surveys)?"),
            spelt(
                    RegisterColumn.KIND,
                    "(?:chung)?loai" + TRANSMITTER + "?|" + TRANSMITTER + "?(?:kind|type)(?:oftransmitter)?"),
            spelt(
                    RegisterColumn.POWER,
                    "(?:congsuat(?:phat|danhdinh)?|(?:transmit|tx|output|rated)?power)+" + "(?:[km]?w(?:atts?)?|dbm)?"),
            spelt(
                    RegisterColumn.IN_SERVICE,
                    "ngay(?:duavao|batdau)?(?:sudung|hoatdong|vanhanh|phatsong)"
                            + "|(?:date)?inservice(?:on|date|since)?"),
            spelt(RegisterColumn.REACHED_BY, "(?:cac)?nguonphatanhhuong(?:denvitri)?|reachedby"),
            spelt(
                    RegisterColumn.MINUTES,
                    "so(?:phut|gio)(?:lamviec)?(?:taiday)?(?:moingay)?|thoigian(?:phut|gio)"
                            + "|(?:minutes|hours)(?:aday)?"),
            spelt(
                    RegisterColumn.WORKERS,
                    "so(?:luong)?(?:nguoi|laodong|congnhan|nhanvien)(?:laodong|lamviec|tiepxuc)?"
                            + "|(?:numberof)?(?:workers|people|staff)"),
            spelt(RegisterColumn.SITE_RETIREMENT, RETIREMENT + "(?:the)?" + SITE),
            spelt(RegisterColumn.TRANSMITTER_RETIREMENT, RETIREMENT + "(?:the)?" + TRANSMITTER),
            spelt(RegisterColumn.POINT_RETIREMENT, RETIREMENT + "(?:the)?" + POINT));

    private RegisterHeadings() {}

    static boolean knows(String heading) {
        return heading.length() <= MAX_LENGTH
                && (namesRecords(heading)
                        || find(heading).isPresent()
                        || ANY_RETIREMENT.matcher(Texts.compact(heading)).matches());
    }

    static boolean namesRecords(String heading) {
        if (heading.length() > MAX_LENGTH) {
            return false;
        }
        String compact = Texts.compact(heading);
        return match(IDENTITIES, compact).isPresent()
                || ANY_NAME.matcher(compact).matches()
                || ANY_CODE.matcher(compact).matches();
    }

    /** The meaning of each heading, some of which depend on those beside them. */
    static List<Optional<RegisterColumn>> meanings(List<String> headings) {
        Set<RegisterColumn> sure =
                headings.stream().flatMap(heading -> find(heading).stream()).collect(Collectors.toSet());
        List<Optional<RegisterColumn>> found = headings.stream()
                .map(heading -> find(heading).or(() -> besides(sure, Texts.compact(heading))))
                .toList();
        Set<RegisterColumn> all = found.stream().flatMap(Optional::stream).collect(Collectors.toSet());
        boolean listsSources = all.contains(RegisterColumn.POINT_NAME)
                && all.stream()
                        .noneMatch(column ->
                                column.part() == RegisterPart.TRANSMITTER && column != RegisterColumn.TRANSMITTER_NAME);
        return found.stream()
                .map(meaning -> meaning.map(column ->
                        listsSources && column == RegisterColumn.TRANSMITTER_NAME ? RegisterColumn.REACHED_BY : column))
                .toList();
    }

    private static Optional<RegisterColumn> besides(Set<RegisterColumn> others, String compact) {
        List<RegisterPart> described = others.stream()
                .filter(column -> !column.helpsToFind())
                .map(RegisterColumn::part)
                .distinct()
                .toList();
        if (described.size() > 1) {
            return Optional.empty();
        }
        RegisterPart lowest = others.stream()
                .map(RegisterColumn::part)
                .max(Comparator.naturalOrder())
                .orElse(RegisterPart.SITE);
        RegisterPart subject = described.isEmpty() ? lowest : described.get(0);
        if (ANY_NAME.matcher(compact).matches()) {
            return Optional.of(RegisterColumn.nameOf(subject));
        }
        // Where a row describes a transmitter and names its point, it would be a guess which of them is to go.
        if (ANY_RETIREMENT.matcher(compact).matches() && subject == lowest) {
            return Optional.of(RegisterColumn.retirementOf(subject));
        }
        return ANY_CODE.matcher(compact).matches() && subject == RegisterPart.SITE
                ? Optional.of(RegisterColumn.SITE_CODE)
                : Optional.empty();
    }

    private static Optional<RegisterColumn> find(String heading) {
        String compact = Texts.compact(heading);
        return match(IDENTITIES, compact)
                .or(() -> match(VALUES, compact))
                .or(() -> Headings.role(heading).flatMap(RegisterHeadings::asInResults));
    }

    private static Optional<RegisterColumn> asInResults(ColumnRole role) {
        return Optional.ofNullable(
                switch (role) {
                    case FREQUENCY -> RegisterColumn.FREQUENCY;
                    case FREQUENCY_TO -> RegisterColumn.FREQUENCY_TO;
                    case MINUTES_PER_DAY, HOURS_PER_DAY -> RegisterColumn.MINUTES;
                    case ZONE -> RegisterColumn.ZONE;
                    case JOB -> RegisterColumn.JOB;
                    default -> null;
                });
    }

    private static Optional<RegisterColumn> match(List<Map.Entry<RegisterColumn, Pattern>> spellings, String compact) {
        return spellings.stream()
                .filter(entry -> entry.getValue().matcher(compact).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String name(String thing) {
        return "(?:(?:ten|nameof)?" + thing + "(?:name)?){1,2}";
    }

    /** It names the portal, since "Site ID" alone is what operators call their own code. */
    private static String id(String thing) {
        return "(?:id" + thing + "|" + thing + "id)truongan";
    }

    private static Map.Entry<RegisterColumn, Pattern> spelt(RegisterColumn column, String spellings) {
        return Map.entry(column, Pattern.compile(spellings));
    }
}
