package vn.truongan.site;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import vn.truongan.audit.AtSite;
import vn.truongan.storage.Sequencer;
import vn.truongan.time.PortalClock;

@ApplicationScoped
class RegisterChanges implements PanacheRepositoryBase<RegisterChange, Long> {
    private final Sequencer sequencer;
    private final PortalClock clock;

    RegisterChanges(Sequencer sequencer, PortalClock clock) {
        this.sequencer = sequencer;
        this.clock = clock;
    }

    /** Keeps an edit, unless it left this setting as it was. */
    <S extends Setting> void note(AtSite site, UUID subjectId, S before, S after) {
        if (!before.equals(after)) {
            persist(new RegisterChange(sequencer.next(), site, subjectId, before, after, clock.today()));
        }
    }

    List<RegisterChange> at(AtSite site) {
        return list("siteId", site.siteId());
    }
}
