package vn.truongan.regulation;

import java.util.List;
import java.util.Optional;

/** The rule sets. Only {@link #QCVN_21} decides a site's status; the rest are for comparison. */
public final class RuleSets {

    public static final RuleSet QCVN_21 = Qcvn21.APPLIED;

    private static final List<RuleSet> ALL = List.of(
            QCVN_21,
            Qcvn21.AS_PRINTED,
            Tcvn3718.OCCUPATIONAL,
            Tcvn3718.PUBLIC,
            Decision3733.RULES,
            Fcc.OCCUPATIONAL,
            Fcc.PUBLIC,
            IeeeC95.CONTROLLED);

    private RuleSets() {}

    public static List<RuleSet> all() {
        return ALL;
    }

    public static Optional<RuleSet> byId(String id) {
        return ALL.stream().filter(ruleSet -> ruleSet.id().equals(id)).findFirst();
    }
}
