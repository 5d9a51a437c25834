package vn.truongan.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.intake.ReadingInvariants;
import vn.truongan.intake.ValueInvariants;
import vn.truongan.registerfile.RegisterInvariants;
import vn.truongan.text.Language;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** What is fuzzed. An input's first byte picks one of these, its second the options, and the rest is the content. */
public enum Target {
    /** One text, as a number, unit, frequency, duration, power, measure and time. */
    VALUES,
    /** A file of readings, byte by byte. */
    FILE,
    /** The XML of a sheet, packed into a sound workbook, since a changed byte of a ZIP only breaks its checksum. */
    SHEET,
    JSON,
    REGISTER;

    /** A system property that narrows a run to some targets, as in "FILE,SHEET". */
    static final String CHOSEN = "fuzz.targets";

    private static final List<Target> TARGETS = Stream.of(values())
            .filter(target -> System.getProperty(CHOSEN, "").matches("|(.*,)?" + target + "(,.*)?"))
            .toList();

    /** Jazzer calls this. Anything thrown is a finding. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 2) {
            return;
        }
        Target target = values()[Math.floorMod(input[0], values().length)];
        try {
            if (TARGETS.contains(target)) {
                target.read(Byte.toUnsignedInt(input[1]), Arrays.copyOfRange(input, 2, input.length));
            }
        } catch (Refusal refusal) {
            isExplained(refusal);
        }
    }

    byte code() {
        return (byte) List.of(values()).indexOf(this);
    }

    private void read(int options, byte[] content) {
        switch (this) {
            case VALUES -> ValueInvariants.check(new String(content, StandardCharsets.UTF_8));
            case FILE -> ReadingInvariants.checkFile(content, options);
            case SHEET -> ReadingInvariants.checkFile(Workbooks.around(content), options);
            case JSON -> ReadingInvariants.checkJson(content);
            case REGISTER -> RegisterInvariants.check(content, options);
        }
    }

    private static void isExplained(Refusal refusal) {
        Stream.concat(Stream.of(refusal.reason()), refusal.problems().stream().map(Problem::message))
                .forEach(message -> Stream.of(Language.values())
                        .forEach(language -> assertThat(message.in(language)).isNotBlank()));
    }
}
