package vn.truongan.report.paper;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.TemplateNode.Origin;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;

/** Writes every value of the templates in {@link Pdfs#TEMPLATES}: in Vietnamese, and as text that XML can hold. */
@ApplicationScoped
class PaperText implements ResultMapper {

    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of(MediaType.TEXT_HTML));
    private static final Pattern SPACES = Pattern.compile("\\p{IsWhite_Space}+");

    /** Controls, marks of direction and halves of surrogate pairs; and the two that XML forbids besides. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    /** Composed, since the renderer cannot place a separate accent on its letter. */
    static String of(Object value) {
        String oneLine =
                SPACES.matcher(Formats.write(value, Language.VIETNAMESE)).replaceAll(" ");
        return Normalizer.normalize(INVISIBLE.matcher(oneLine).replaceAll(""), Normalizer.Form.NFC);
    }

    void install(@Observes EngineBuilder engine) {
        engine.addResultMapper(this);
    }

    /** Ahead of the pages' mapper, which follows the request's language. */
    @Override
    public int getPriority() {
        return Integer.MAX_VALUE;
    }

    @Override
    public boolean appliesTo(Origin origin, Object value) {
        return origin.getTemplateId().startsWith(Pdfs.TEMPLATES);
    }

    @Override
    public String map(Object value, Expression expression) {
        return ESCAPER.map(of(value), expression);
    }
}
