package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Durations;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Moment;
import vn.truongan.intake.value.Numbers;
import vn.truongan.intake.value.Powers;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.text.Language;

/** What holds for any text: each parser refuses it in words, or gives a sound value that reads back the same. */
public final class ValueInvariants {

    /** The longest number that the parsers take. */
    private static final int LONGEST = 40;

    private ValueInvariants() {}

    public static void check(String text) {
        String clean = Texts.clean(text);
        assertThat(Texts.clean(clean)).isEqualTo(clean);
        assertThat(clean.codePoints()).noneMatch(Character::isISOControl);

        ifRead(
                () -> Units.parse(text),
                unit -> assertThat(Units.parse(unit.symbol())).isEqualTo(unit));
        ifRead(() -> Moment.parse(text), moment -> assertThat(moment).isNotEqualTo(Moment.NONE));
        for (Language language : Language.values()) {
            checkTyped(text, language);
            checkInAFile(clean, Decimals.withMark(language.decimalMark()));
        }
    }

    private static void checkTyped(String text, Language language) {
        ifRead(() -> Numbers.parse(text, language), number -> {
            assertThat(number).isFinite();
            String written = BigDecimal.valueOf(number).toPlainString().replace('.', language.decimalMark());
            if (written.length() <= LONGEST) {
                assertThat(Numbers.parse(written, language)).isEqualTo(number);
            }
        });
        ifRead(
                () -> Frequencies.parse(text, language),
                band -> assertThat(Frequencies.parse(Frequencies.write(band), Language.ENGLISH))
                        .isEqualTo(band));
    }

    private static void checkInAFile(String cell, Decimals decimals) {
        ifRead(
                () -> Powers.watts(cell, "W", decimals),
                watts -> assertThat(watts).isFinite().isNotNegative());
        ifRead(() -> Measure.parse(cell, decimals), measure -> {
            if (measure.value() != null) {
                assertThat(measure.value()).isNotNaN().isNotNegative();
            }
        });
        for (Durations.Scale scale : Durations.Scale.values()) {
            ifRead(
                    () -> Durations.minutes(cell, scale, decimals),
                    minutes -> assertThat(minutes).isBetween(1, MeasuredPoint.MAX_MINUTES_PER_DAY));
        }
    }

    private static <T> void ifRead(Supplier<T> parser, Consumer<T> invariant) {
        T value;
        try {
            value = parser.get();
        } catch (BadValue refused) {
            for (Language language : Language.values()) {
                assertThat(refused.message().in(language)).isNotBlank();
            }
            return;
        }
        invariant.accept(value);
    }
}
