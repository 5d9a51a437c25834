package vn.truongan.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.estimate.Emitter;
import vn.truongan.web.Frame;

/** The public estimator. */
@Path("/estimator")
@Produces(MediaType.TEXT_HTML)
public class EstimatorPages {

    private static final String FREQUENCY = "frequency";
    private static final String POWER = "powerW";

    @CheckedTemplate(basePath = "calculator")
    static class Templates {
        static native TemplateInstance estimator(Estimator.View view);
    }

    private final Estimator estimator;
    private final Frame frame;

    EstimatorPages(Estimator estimator, Frame frame) {
        this.estimator = estimator;
        this.frame = frame;
    }

    @GET
    public Response show() {
        boolean sent = Stream.of(FREQUENCY, POWER).anyMatch(frame.address().query()::containsKey);
        return sent
                ? estimator.answer(EstimatorPages::read, Templates::estimator)
                : Response.ok(Templates.estimator(estimator.blank())).build();
    }

    private static Estimation read(Fields fields) {
        Band band = fields.read(FREQUENCY, Band.at(Band.MIN_MHZ), text -> Frequencies.parse(text, fields.language()));
        return Estimation.read(band, fields.positiveNumber(POWER, Emitter.MAX_POWER_W), fields);
    }
}
