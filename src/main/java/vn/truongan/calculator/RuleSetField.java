package vn.truongan.calculator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.RuleWording;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.RuleSets;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Choice;

/** The choice of a rule set, in a form or a request. */
final class RuleSetField {

    static final String NAME = "ruleSet";

    private RuleSetField() {}

    /** The regulation, unless another is named. */
    static RuleSet read(@Nullable String id) {
        if (id == null) {
            return RuleSets.QCVN_21;
        }
        List<String> known = RuleSets.all().stream().map(RuleSet::id).toList();
        return RuleSets.byId(id).orElseThrow(() -> Refusal.invalid(NAME, Message.of("field_one_of", known)));
    }

    static List<Choice> choices() {
        return RuleSets.all().stream()
                .map(rules -> Choice.of(rules.id(), RuleWording.name(rules.id())))
                .toList();
    }
}
