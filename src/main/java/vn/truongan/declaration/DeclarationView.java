package vn.truongan.declaration;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.site.RegisterPart;
import vn.truongan.status.Declared;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * A declaration.
 *
 * @param limits empty unless it is a restriction
 * @param rejection the authority's reason
 */
@Schema(name = "Declaration")
public record DeclarationView(
        UUID id,
        UUID employerId,
        UUID siteId,
        Declared kind,
        RegisterPart part,
        UUID subjectId,
        String label,
        String reason,
        List<Limit> limits,
        LocalDate madeOn,
        String madeBy,
        DeclarationState state,
        @Nullable LocalDate endedOn,
        @Nullable String rejection)
        implements AtSite {

    public boolean stands() {
        return state == DeclarationState.STANDS;
    }

    public boolean retires(UUID subject) {
        return stands() && kind == Declared.RETIREMENT && subjectId.equals(subject);
    }

    DeclarationView requireStanding() {
        if (!stands()) {
            throw Refusal.conflict(Message.of("declaration_has_ended", state));
        }
        return this;
    }
}
