package vn.truongan.calculator;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.text.Refusal;
import vn.truongan.web.Address;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Frame;
import vn.truongan.web.RequestLanguage;

/** Answers the estimator's form from the address. What the address leaves out takes its default. */
@ApplicationScoped
class Estimator {

    private static final String TOPIC = "estimator";

    /** The form, and its estimate if it has one. */
    record View(Form form, @Nullable Estimation result, boolean gainAssumed) {

        public List<Choice> grounds() {
            return Choice.of(List.of(Estimation.Ground.values()));
        }
    }

    private final Frame frame;
    private final Forms forms;
    private final RequestLanguage language;

    Estimator(Frame frame, Forms forms, RequestLanguage language) {
        this.frame = frame;
        this.forms = forms;
        this.language = language;
    }

    View blank() {
        return new View(new Form(TOPIC, values(), null), null, false);
    }

    Response answer(Function<Fields, Estimation> reader, Function<View, TemplateInstance> page) {
        Address address = frame.address();
        Map<String, List<String>> values = values();
        Fields fields = Fields.typed(values, SharedForm.typedIn(address, language.current()), UUID.randomUUID());
        try {
            boolean gainAssumed = !address.query().containsKey(Estimation.GAIN);
            return Response.ok(page.apply(new View(new Form(TOPIC, values, null), reader.apply(fields), gainAssumed)))
                    .build();
        } catch (Refusal refusal) {
            return SharedForm.refused(page.apply(new View(new Form(TOPIC, values, refusal), null, false)));
        }
    }

    private Map<String, List<String>> values() {
        Map<String, List<String>> values =
                new HashMap<>(forms.filled(TOPIC, Estimation.DEFAULTS).values());
        values.putAll(frame.address().query());
        return values;
    }
}
