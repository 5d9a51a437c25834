package vn.truongan.equipment;

import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.status.Schedule;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * A line of the equipment register.
 *
 * @param schedule how near its replacement is; null once it, or its site, is out of use
 */
@Schema(name = "Equipment")
public record EquipmentView(
        UUID id,
        UUID employerId,
        UUID siteId,
        String siteName,
        String worker,
        @Nullable String job,
        EquipmentKind kind,
        @Nullable String model,
        int quantity,
        LocalDate issuedOn,
        LocalDate replaceBy,
        EquipmentState state,
        @Nullable Schedule schedule,
        @Nullable LocalDate endedOn,
        @Nullable String endReason,
        @Nullable UUID replaces,
        String recordedBy,
        int version)
        implements AtSite {

    /** Its kind and model, as a person would name it. */
    public Message name() {
        if (model == null) {
            return Message.label(kind);
        }
        return kind == EquipmentKind.OTHER ? Message.of("verbatim", model) : Message.of("equipment_named", kind, model);
    }

    public boolean inUse() {
        return state == EquipmentState.IN_USE;
    }

    Handout handout() {
        return new Handout(
                new Recipient(worker, job), new Article(kind, model, quantity), new ServiceLife(issuedOn, replaceBy));
    }

    EquipmentView requireInUse() {
        if (!inUse()) {
            throw Refusal.conflict(Message.of("equipment_not_in_use", name(), worker, state));
        }
        return this;
    }

    /** Nothing is issued at a retired site, in place of the old or otherwise. */
    EquipmentView requireReplaceable() {
        if (requireInUse().schedule() == null) {
            throw Refusal.conflict(Message.of("site_is_retired", siteName));
        }
        return this;
    }
}
