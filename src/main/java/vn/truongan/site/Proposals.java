package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.regulation.Names;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Gives a transmitter its points in one step. */
@ApplicationScoped
@Transactional
public class Proposals {

    private final Sites sites;
    private final Registers registers;
    private final RegisterEdits edits;

    Proposals(Sites sites, Registers registers, RegisterEdits edits) {
        this.sites = sites;
        this.registers = registers;
        this.edits = edits;
    }

    public Proposal find(UUID siteId, UUID transmitterId) {
        Register register = registers.of(sites.findForChange(siteId));
        TransmitterView transmitter = register.transmitter(transmitterId);
        register.site().requireInUse();
        if (transmitter.isRetired()) {
            throw Refusal.conflict(Message.of("transmitter_is_retired", transmitter.name()));
        }
        return new Proposal(register, transmitter);
    }

    /** The fields of each proposed place end in its number, from 1. */
    public void accept(UUID siteId, UUID transmitterId, Fields fields) {
        Proposal proposal = find(siteId, transmitterId);
        Map<UUID, PointDetails> points = newPoints(proposal, fields);
        List<PointView> linked = fields.someOf("linked", proposal.register().points(), PointView::id);
        if (proposal.register().points().stream().anyMatch(point -> points.containsKey(point.id()))) {
            return;
        }
        fields.check();
        if (points.isEmpty() && linked.isEmpty()) {
            throw Refusal.invalid("chosen-1", Message.of("proposal_none_chosen"));
        }
        linked.stream()
                .filter(proposal.linkable()::contains)
                .forEach(point -> points.put(point.id(), point.details().alsoReachedBy(transmitterId)));
        SiteView site = proposal.register().site();
        edits.apply(site, new RegisterEdit(siteId, site.details(), Map.of(), points));
    }

    private static Map<UUID, PointDetails> newPoints(Proposal proposal, Fields fields) {
        Set<String> taken = new HashSet<>(proposal.register().pointsByKey().keySet());
        Map<UUID, PointDetails> points = new LinkedHashMap<>();
        for (int number = 1; number <= proposal.places().size(); number++) {
            String suffix = "-" + number;
            if (fields.has("chosen" + suffix)) {
                PointDetails details = PointDetails.read(fields, suffix, Set.of());
                if (!taken.add(Names.key(details.name()))) {
                    fields.reject("name" + suffix, Message.of("point_name_taken", details.name()));
                }
                if (details.workers() == null) {
                    fields.reject("workers" + suffix, Message.of("field_required"));
                }
                points.put(
                        UUID.nameUUIDFromBytes((fields.newId() + suffix).getBytes(StandardCharsets.UTF_8)),
                        details.alsoReachedBy(proposal.transmitter().id()));
            } else if (fields.has("minutesPerDay" + suffix) || fields.has("workers" + suffix)) {
                fields.reject("chosen" + suffix, Message.of("proposal_filled_not_chosen"));
            }
        }
        return points;
    }
}
