package vn.truongan.web;

import static java.util.Objects.requireNonNullElseGet;

import io.quarkus.qute.TemplateInstance;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import vn.truongan.input.Fields;
import vn.truongan.text.Formats;
import vn.truongan.text.Refusal;

/** Shows forms and takes them back. A refused form returns with everything that was typed. */
@ApplicationScoped
public class Forms {

    /**
     * Where a successful form leads.
     *
     * @param path below the organisation's home
     * @param confirmation the key of the message to show there
     */
    public record Done(String path, String confirmation) {}

    private final CurrentVertxRequest request;
    private final RequestLanguage language;
    private final Frame frame;

    Forms(CurrentVertxRequest request, RequestLanguage language, Frame frame) {
        this.request = request;
        this.language = language;
        this.frame = frame;
    }

    public Form blank(String topic) {
        return filled(topic, Map.of());
    }

    /** Values are written as the reader would type them. A collection gives a field several values. */
    public Form filled(String topic, Map<String, ?> values) {
        Map<String, List<String>> texts = new HashMap<>();
        values.forEach((name, value) -> texts.put(
                name,
                (value instanceof Collection<?> items ? items.stream() : Stream.of(value))
                        .map(this::typed)
                        .toList()));
        return new Form(topic, texts, null);
    }

    /** Hands the posted form to a use case, then redirects, or shows the page again with what was wrong. */
    public Response submit(String topic, Function<Fields, Done> useCase, Function<Form, TemplateInstance> page) {
        return answer(topic, fields -> redirect(useCase.apply(fields)), page);
    }

    /** As {@link #submit}, for a form whose success is not a redirect. */
    public Response answer(String topic, Function<Fields, Response> useCase, Function<Form, TemplateInstance> page) {
        Map<String, List<String>> posted = posted();
        try {
            return useCase.apply(Fields.typed(posted, language.current(), idOf(posted)));
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.NOT_FOUND || refusal.kind() == Refusal.Kind.FORBIDDEN) {
                throw refusal;
            }
            return Response.status(ErrorResponses.status(refusal.kind()))
                    .entity(page.apply(new Form(topic, posted, refusal)))
                    .build();
        }
    }

    /** The posted form as it is, to be shown again without being acted on. */
    public Form asPosted(String topic) {
        return new Form(topic, posted(), null);
    }

    public Fields fieldsOf(Form form) {
        return Fields.typed(form.values(), language.current(), idOf(form.values()));
    }

    public Response redirect(Done done) {
        Confirmations.leave(request.getCurrent(), done.confirmation());
        return Response.seeOther(URI.create(frame.home() + done.path())).build();
    }

    /** The same form with the same values names the same record; changed after going back, it names a new one. */
    private UUID idOf(Map<String, List<String>> posted) {
        if (!posted.containsKey(Form.TICKET)) {
            return UUID.randomUUID();
        }
        return UUID.nameUUIDFromBytes((frame.address().path() + posted).getBytes(StandardCharsets.UTF_8));
    }

    private String typed(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Number) {
            String plain = new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
            return plain.replace('.', language.current().decimalMark());
        }
        return Formats.write(value, language.current());
    }

    private static Map<String, List<String>> posted() {
        Map<String, List<String>> posted = new TreeMap<>();
        FormData form = requireNonNullElseGet(CurrentRequestManager.get().getFormData(), () -> new FormData(0));
        for (String name : form) {
            posted.put(
                    name,
                    form.get(name).stream()
                            .filter(value -> !value.isFileItem())
                            .map(FormValue::getValue)
                            .toList());
        }
        return posted;
    }
}
