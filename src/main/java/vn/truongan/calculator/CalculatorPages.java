package vn.truongan.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.RuleSet;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;
import vn.truongan.web.Address;
import vn.truongan.web.Frame;
import vn.truongan.web.RequestLanguage;

/** The public calculator. The readings live in the address and nowhere else. */
@Path(CalculatorPages.PATH)
@Produces(MediaType.TEXT_HTML)
public class CalculatorPages {

    static final String PATH = "/calculator";

    @CheckedTemplate(basePath = "calculator")
    static class Templates {
        static native TemplateInstance calculator(GridForm form, @Nullable Calculation result, List<Example> examples);
    }

    private final Frame frame;
    private final RequestLanguage language;

    CalculatorPages(Frame frame, RequestLanguage language) {
        this.frame = frame;
        this.language = language;
    }

    @GET
    public Response show() {
        Address address = frame.address();
        TypedGrid grid = new TypedGrid(address);
        if (!grid.isSent() || address.query().containsKey(GridForm.ROWS)) {
            return Response.ok(page(grid, List.of(), null)).build();
        }
        try {
            RuleSet rules = RuleSetField.read(Fields.of(address.query()).optional(RuleSetField.NAME));
            List<MeasuredPoint> points = grid.read(SharedForm.typedIn(address, language.current()));
            return Response.ok(page(grid, List.of(), Calculation.of(rules, points)))
                    .build();
        } catch (Refusal refusal) {
            return SharedForm.refused(page(grid, refusal.problems(), null));
        }
    }

    private TemplateInstance page(TypedGrid grid, List<Problem> problems, @Nullable Calculation result) {
        return Templates.calculator(new GridForm(grid, problems), result, Example.all(language.current()));
    }
}
