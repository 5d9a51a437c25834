package vn.truongan.action;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.Finding;
import vn.truongan.text.Message;

/** What is usually done about the checks that failed. It is general guidance, and no part of the regulation. */
public record Suggestions(List<Message> atOnce, List<Message> lasting) {
    /** Below this the source is mostly an electrode or a wire antenna; above, a waveguide or a beam. */
    private static final double MICROWAVE_MHZ = 300;

    private enum Fault {
        DAILY_TIME,
        ELECTRIC_FIELD,
        MAGNETIC_FIELD,
        MICROWAVE,
        INDUCED_CURRENT,
        CONTACT_CURRENT,
        PULSE,
        ABSORPTION
    }

    static Suggestions of(Finding finding) {
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        if (finding.failsOnTimeAlone()) {
            faults.add(Fault.DAILY_TIME);
        }
        finding.result().checks().stream()
                .filter(check -> check.verdict() == Verdict.EXCEEDED)
                .forEach(check -> faults.add(faultOf(check)));
        return new Suggestions(sentences("suggestion_now_", faults), sentences("suggestion_lasting_", faults));
    }

    private static Fault faultOf(Check check) {
        return switch (check.kind()) {
            case ELECTRIC -> isMostlyMicrowave(check) ? Fault.MICROWAVE : Fault.ELECTRIC_FIELD;
            case MAGNETIC -> isMostlyMicrowave(check) ? Fault.MICROWAVE : Fault.MAGNETIC_FIELD;
            case I_BOTH_FEET, I_ONE_FOOT -> Fault.INDUCED_CURRENT;
            case I_CONTACT -> Fault.CONTACT_CURRENT;
            case E_PEAK, I_PEAK -> Fault.PULSE;
            case SAR_WHOLE_BODY, SAR_1G, SAR_LIMB_10G -> Fault.ABSORPTION;
        };
    }

    private static boolean isMostlyMicrowave(Check check) {
        return check.lines().stream()
                .max(Comparator.comparingDouble(Check.Line::share))
                .filter(line -> line.level().channel().band().toMHz() > MICROWAVE_MHZ)
                .isPresent();
    }

    private static List<Message> sentences(String prefix, Set<Fault> faults) {
        return faults.stream().map(fault -> Message.of(prefix + fault.name())).toList();
    }
}
