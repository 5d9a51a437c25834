package vn.truongan.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.explanation.RuleWording;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.RuleSets;
import vn.truongan.text.Message;

/** "How results are judged". */
@Path("/rules")
@Produces(MediaType.TEXT_HTML)
public class RulesPages {

    @CheckedTemplate(basePath = "calculator")
    static class Templates {
        static native TemplateInstance rules(Standard regulation, List<Standard> others, List<Departure> departures);
    }

    record Standard(String id, String version, Message name, Message particulars, List<PrintedTable> tables) {

        static Standard of(RuleSet rules) {
            return new Standard(
                    rules.id(),
                    rules.version(),
                    RuleWording.name(rules.id()),
                    RuleWording.particulars(rules.id()),
                    PrintedTable.allOf(rules));
        }
    }

    /** Where what is applied departs from what is printed. */
    record Departure(Interpretation interpretation, Message text, Message applied, Message why) {

        static Departure of(Interpretation interpretation) {
            return new Departure(
                    interpretation,
                    RuleWording.text(interpretation),
                    RuleWording.applied(interpretation),
                    RuleWording.why(interpretation));
        }
    }

    @GET
    public TemplateInstance show() {
        return Templates.rules(
                Standard.of(RuleSets.QCVN_21),
                RuleSets.all().stream()
                        .filter(rules -> !rules.equals(RuleSets.QCVN_21))
                        .map(Standard::of)
                        .toList(),
                Stream.of(Interpretation.values()).map(Departure::of).toList());
    }
}
