package vn.truongan.intake.value;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Band;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** Frequencies and bands as people write them. */
public final class Frequencies {

    /** What stands between the ends of a band, in folded text. */
    public static final String TO = " ?(?:-|~|÷|to|den) ?";

    private static final String END = "(" + Decimals.NUMBER + ") ?([kmg]?hz)?";
    private static final Pattern BAND = Pattern.compile("(?:tu |from )?" + END + "(?:" + TO + END + ")?");

    /** What a spreadsheet makes of "3-30" unless it is told that the cell is text. */
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?-(?!.*hz)[a-z]{3}|[a-z]{3}-\\d\\d");

    /** Mobile bands side by side. "900,1800" is two of them rather than 900.18 MHz. */
    private static final Pattern LIST =
            Pattern.compile("(?:\\d{3,4}(?:(?: ?[/;+&] ?|, )\\d{3,4})+|[1-9]\\d?00(?:,[1-9]\\d00)+)(?: ?mhz)?");

    private static final Set<Double> MAINS_MHZ = Set.of(50e-6, 60e-6);

    private Frequencies() {}

    /**
     * Reads "27,12 MHz", "3 – 30 MHz" or "100kHz-3GHz". A bare number is in MHz.
     *
     * @throws BadValue also for a reversed band and outside 3 kHz to 300 GHz
     */
    public static Band parse(String text, Language language) {
        if (text.isBlank()) {
            throw new BadValue(Message.of("intake_required"));
        }
        return parse(text, FrequencyUnit.MHZ, Decimals.typedIn(language));
    }

    public static Band parse(String text, @Nullable FrequencyUnit unitOfColumn, Decimals decimals) {
        String folded = Texts.fold(text);
        if (LIST.matcher(folded).matches()) {
            throw BadValue.quoting("intake_frequency_list", text);
        }
        Matcher band = BAND.matcher(folded);
        if (!band.matches() || (band.group(2) != null && band.group(3) != null && band.group(4) == null)) {
            boolean date = DATE.matcher(folded).matches();
            throw BadValue.quoting(date ? "intake_frequency_is_date" : "intake_not_a_frequency", text);
        }
        int upper = band.group(3) == null ? 1 : 3;
        FrequencyUnit upperUnit = unit(band.group(upper + 1), unitOfColumn, text);
        double from = unit(band.group(2), upperUnit, text).toMHz(decimals.read(band.group(1)));
        return between(from, upperUnit.toMHz(decimals.read(band.group(upper))));
    }

    public static Band between(double fromMHz, double toMHz) {
        if (inScope(fromMHz) > inScope(toMHz)) {
            throw new BadValue(Message.of("intake_band_reversed", fromMHz, toMHz));
        }
        return new Band(fromMHz, toMHz);
    }

    public static double inScope(double mhz) {
        if (MAINS_MHZ.contains(mhz)) {
            throw new BadValue(Message.of("intake_frequency_mains", Math.round(mhz * 1e6)));
        }
        if (!(mhz >= Band.MIN_MHZ && mhz <= Band.MAX_MHZ)) {
            throw new BadValue(Message.of("intake_frequency_out_of_scope", Texts.quote(plain(mhz))));
        }
        return mhz;
    }

    /** The same in both languages, for details that are stored. */
    public static String write(Band band) {
        return plain(band.fromMHz()) + (band.fromMHz() < band.toMHz() ? "–" + plain(band.toMHz()) : "") + " MHz";
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : "∞";
    }

    private static FrequencyUnit unit(@Nullable String written, @Nullable FrequencyUnit otherwise, String text) {
        return Optional.ofNullable(written)
                .flatMap(FrequencyUnit::find)
                .or(() -> Optional.ofNullable(otherwise))
                .orElseThrow(() -> BadValue.quoting("intake_frequency_unit_missing", text));
    }
}
