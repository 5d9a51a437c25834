package vn.truongan.intake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.intake.value.FrequencyUnit;
import vn.truongan.intake.value.Texts;

/** The headings that labs use for all but the values, in both languages. */
public final class Headings {

    static final int MAX_LENGTH = 200;

    private static final String HERTZ = "(?:[kmg]?hz)?";
    private static final String FREQUENCY = "(?:tanso|daitan(?:so)?|bangtan|freq(?:uency)?|f|band)";
    private static final String DAILY = "(?:(?:per|moi|trong|mot)?(?:ngay|ca|day|shift))";
    private static final String STAY =
            "(?:(?:thoigian|tg|sogio|sophut)(?:tiepxuc|tx|lamviec|phoinhiem|luutru)(?:thucte)?"
                    + "|(?:daily)?exposure(?:time|duration)?|work(?:ing)?time|stay)";
    private static final String ACCURACY_WORDS = "do khong dam bao|sai so|uncertainty|nguong phat hien|dai do|thang do";
    private static final String MINUTES = "(?:(?:so)?phut|min(?:ute)?s?)";
    private static final String HOURS = "(?:(?:so)?gio|h|hrs?|hours?)";

    /** Matched whole against compact text, in this order. Repeats allow a heading in both languages. */
    private static final List<Map.Entry<ColumnRole, Pattern>> ROLES = List.of(
            role(ColumnRole.SERIAL_NUMBER, "(?:stt|tt|sott|sothutu|no|nr|#|№|index|seq)+"),
            role(
                    ColumnRole.POINT,
                    "(?:(?:ten)?(?:vitri|diem)(?:do(?:dac|kiem)?|quantrac|laymau|lamviec|laodong|khaosat)?"
                            + "|(?:measur(?:ing|ement)|sampling)?(?:point|location)(?:name)?|workplace)+"),
            role(ColumnRole.AREA, "(?:khuvuc(?:do)?|bophan|phanxuong|coso|tram|area|room|site|department|name|ten)+"),
            role(ColumnRole.QUANTITY, "(?:dailuong(?:do)?|thongso(?:do)?|chitieu(?:do)?|quantity|parameter)+"),
            role(
                    ColumnRole.FREQUENCY_TO,
                    "(?:" + FREQUENCY + "(?:to|den|max|cuoi)|(?:den|to)" + FREQUENCY + ")" + HERTZ + "|" + FREQUENCY
                            + HERTZ + "(?:den|to)"),
            role(
                    ColumnRole.FREQUENCY,
                    "(?:tu|from)?(?:" + FREQUENCY + "(?:do|phat|nguon|lamviec|hoatdong|range|tu|from|min)?)+" + HERTZ
                            + "(?:tu|from)?"),
            role(ColumnRole.UNIT, "(?:donvi(?:do|tinh)?|dvt|units?)+"),
            role(ColumnRole.BOUND, "bound|dau|sign"),
            role(ColumnRole.POSITION, "(?:position|vitricothe|(?:do|chieu)cao(?:do)?|height)+(?:c?m)?|hc?m"),
            role(ColumnRole.DATE, "(?:ngay(?:do|quantrac|thang)?|date)+"),
            role(ColumnRole.TIME, "(?:(?:thoidiem|thoigian|(?:ngay)?gio)(?:do)?|(?:date(?:&|and)?)?time(?:stamp)?)+"),
            role(ColumnRole.HOURS_PER_DAY, duration(HOURS)),
            role(
                    ColumnRole.MINUTES_PER_DAY,
                    duration(MINUTES) + "|" + MINUTES + "(?<!min)|" + STAY + "+" + DAILY + "?"),
            role(ColumnRole.ZONE, "(?:zone|vung(?:truong|do)?|(?:vung|truong)?ganxa|nearfar|fieldzone)+"),
            role(
                    ColumnRole.JOB,
                    "(?:job|occupation|(?:nhom)?congviec|(?:nhom)?nghe(?:nghiep)?|chucdanh|nhom(?:nguoi)?laodong)+"));

    /** Words of limits, which look like readings and are none. Found anywhere in folded text. */
    private static final Pattern LIMIT = Pattern.compile(
            "\\b(?:(?:gia tri |muc )?(?:gioi han|cho phep)|limits?|allowed|permissible|tccp|ghcp|muc tham chieu)\\b"
                    + "|^(?:theo )?(?:qcvn|tcvn|tieu chuan|quy chuan)");

    /** Starts of headings whose numbers are surely no readings. */
    private static final Pattern OTHER =
            Pattern.compile("(?:ghi chu|notes?|remarks?|comments?|mo ta|description|ket luan|danh gia|nhan xet"
                    + "|verdict|conclusion|nhiet do|temp(?:erature)?|do am|humidity|so (?:nguoi|lao dong|cong nhan)"
                    + "|workers|cong suat|power ?\\(?k?w|khoang cach|distance|vi do|kinh do|toa do|lat(?:itude)?|lon(?:gitude)?|gps|battery"
                    + "|ma (?:so|mau|diem|vi tri)|ky hieu|id|code|thiet bi|may do|instrument|probe|nguoi do|nguon phat|transmitter"
                    + "|" + ACCURACY_WORDS + "|ty le|ratio|thoi gian do ?\\((?:phut|giay|s))\\b");

    private static final Pattern ACCURACY = Pattern.compile(ACCURACY_WORDS);

    private static final Pattern PARTICULAR =
            Pattern.compile("ngay(?: do)?|date|tan so|frequency|so phieu|dien thoai|dia chi|nam|year");
    private static final Pattern HERTZ_AT_END = Pattern.compile("[kmg]?hz(?=(?:tu|den|from|to)?$)");
    private static final Pattern METRES_AT_END = Pattern.compile("c?m$");
    private static final Pattern NAMES_MINUTES = Pattern.compile("phut|min");

    private Headings() {}

    public static Optional<ColumnRole> role(String heading) {
        if (heading.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String compact = Texts.compact(heading);
        return ROLES.stream()
                .filter(entry -> entry.getValue().matcher(compact).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> ValueHeading.parse(heading).role())
                .or(() -> isUnused(heading) ? Optional.of(ColumnRole.IGNORED) : Optional.empty());
    }

    static Optional<FrequencyUnit> frequencyUnit(String heading) {
        Matcher unit = HERTZ_AT_END.matcher(Texts.compact(heading));
        return unit.find() ? FrequencyUnit.find(unit.group()) : Optional.empty();
    }

    static Optional<String> heightUnit(String heading) {
        Matcher unit = METRES_AT_END.matcher(Texts.compact(heading));
        return unit.find() ? Optional.of(unit.group()) : Optional.empty();
    }

    static boolean namesMinutes(String heading) {
        return NAMES_MINUTES.matcher(Texts.compact(heading)).find();
    }

    /** A label of the survey's particulars. It is matched whole, since a point may be called "Nguồn phát 2". */
    static boolean isParticular(String label) {
        String words = Texts.fold(Texts.quote(label)).replaceFirst(" ?\\(.*", "");
        return OTHER.matcher(words).matches() || PARTICULAR.matcher(words).matches();
    }

    private static boolean isUnused(String heading) {
        String folded = Texts.fold(heading).replace('_', ' ');
        Matcher limit = LIMIT.matcher(folded);
        if (ValueHeading.parse(heading).unit() == null) {
            return limit.find() || OTHER.matcher(folded).lookingAt();
        }
        // With a unit of readings, a stray word is not enough: "E sát giới hạn rào (V/m)" is measured.
        return limit.lookingAt()
                || ACCURACY.matcher(folded).lookingAt()
                || (limit.find() && ValueHeading.parse(limit.replaceAll(" ")).understood());
    }

    /** "Thời gian (phút)" alone is left out: it is as often the time spent measuring. */
    private static String duration(String unit) {
        return STAY + "+" + DAILY + "?" + unit + DAILY + "?|(?:thoigian|time|duration)?" + unit + DAILY + "(?:" + unit
                + ")?";
    }

    private static Map.Entry<ColumnRole, Pattern> role(ColumnRole role, String spellings) {
        return Map.entry(role, Pattern.compile(spellings));
    }
}
