package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** The directory of labs, and whether the calling lab may issue. */
@ApplicationScoped
@Transactional
public class Labs {

    static final Condition LISTED = Condition.of("o.eligibility = ELIGIBLE");

    private final Lists lists;
    private final Sequencer sequencer;
    private final Tenant tenant;

    Labs(Lists lists, Sequencer sequencer, Tenant tenant) {
        this.lists = lists;
        this.sequencer = sequencer;
        this.tenant = tenant;
    }

    public Slice<ListedLab> search(String words, @Nullable Province province, Paging paging) {
        Condition where = LISTED.and(Condition.search("o.search", words))
                .and("o.province = :province", "province", province == null ? null : province.code());
        return lists.slice(Organisation.class, "from Organisation o", where, "o.search, o.id", paging)
                .map(lab -> ListedLab.of(lab.entry()));
    }

    /** All of them, those with a head office in the province first. */
    public List<ListedLab> nearestFirst(@Nullable String provinceCode) {
        return search("", null, Paging.ALL).items().stream()
                .sorted(Comparator.comparing(lab -> !Objects.equals(lab.province(), provinceCode)))
                .toList();
    }

    /** Why the caller, a lab, cannot issue a result now. Empty if it can, and for any other caller. */
    public Optional<Message> obstacleToIssuing() {
        Condition own = Condition.of(
                "o.kind = LAB and o.id = :id", "id", tenant.caller().organisationId());
        return lists.one(Eligibility.class, "select o.eligibility from Organisation o", own)
                .flatMap(Eligibility::obstacle);
    }

    /** A decision on the lab waits until this transaction ends, so that no result is issued after a suspension. */
    public void requireEligible() {
        sequencer.holdStill(eligibilityOf(tenant.caller().organisationId()));
        obstacleToIssuing().ifPresent(obstacle -> {
            throw Refusal.conflict(obstacle);
        });
    }

    /** Waits for the results that the lab is issuing, and holds off later ones. */
    void takeTurnOn(UUID labId) {
        sequencer.takeTurnOn(eligibilityOf(labId));
    }

    private static UUID eligibilityOf(UUID labId) {
        return UUID.nameUUIDFromBytes(("eligibility " + labId).getBytes(StandardCharsets.UTF_8));
    }
}
