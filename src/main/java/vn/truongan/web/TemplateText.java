package vn.truongan.web;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.TemplateNode.Origin;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;

/**
 * Teaches templates the reader's language. {@code {t:some_key(value)}} is a {@link Message}; messages, enums, dates
 * and fractions are written in that language wherever they are printed, and escaped like any other text.
 */
@ApplicationScoped
class TemplateText implements ResultMapper {

    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of(MediaType.TEXT_HTML));

    private final RequestLanguage language;

    TemplateText(RequestLanguage language) {
        this.language = language;
    }

    void install(@Observes EngineBuilder engine) {
        engine.addResultMapper(this);
        engine.addNamespaceResolver(NamespaceResolver.builder("t")
                .resolveAsync(TemplateText::message)
                .build());
    }

    @Override
    public int getPriority() {
        return ESCAPER.getPriority() + 1;
    }

    @Override
    public boolean appliesTo(Origin origin, Object value) {
        return value instanceof Message
                || value instanceof Enum
                || value instanceof LocalDate
                || value instanceof Instant
                || value instanceof Double;
    }

    @Override
    public String map(Object value, Expression expression) {
        return ESCAPER.map(Formats.write(value, language.current()), expression);
    }

    private static CompletionStage<Object> message(EvalContext call) {
        CompletionStage<List<Object>> values = CompletableFuture.completedStage(List.of());
        for (Expression parameter : call.getParams()) {
            values = values.thenCombine(
                    call.evaluate(parameter),
                    (earlier, value) ->
                            Stream.concat(earlier.stream(), Stream.of(value)).toList());
        }
        return values.thenApply(all -> new Message(call.getName(), all));
    }
}
