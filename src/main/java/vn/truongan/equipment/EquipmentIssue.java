package vn.truongan.equipment;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.status.Schedule;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.Person;

@Entity
class EquipmentIssue {
    @Id
    private UUID id;

    private UUID employerId;
    private UUID siteId;
    private String worker;
    private @Nullable String job;

    @Enumerated(EnumType.STRING)
    private EquipmentKind kind;

    private @Nullable String model;
    private int quantity;
    private LocalDate issuedOn;
    private LocalDate replaceBy;

    @Enumerated(EnumType.STRING)
    private EquipmentState state;

    private @Nullable LocalDate endedOn;
    private @Nullable String endReason;
    private @Nullable UUID replaces;

    @Column(nullable = false)
    private String search;

    private String recordedBy;

    @Version
    private int version;

    EquipmentIssue() {}

    EquipmentIssue(UUID id, AtSite site, Handout handout, @Nullable UUID replaces, Person by) {
        this.id = id;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.state = EquipmentState.IN_USE;
        this.replaces = replaces;
        this.recordedBy = by.name();
        describe(handout);
    }

    final void describe(Handout handout) {
        worker = handout.recipient().worker();
        job = handout.recipient().job();
        kind = handout.article().kind();
        model = handout.article().model();
        quantity = handout.article().quantity();
        issuedOn = handout.life().issuedOn();
        replaceBy = handout.life().replaceBy();
        search = SearchText.of(worker, requireNonNullElse(job, ""), requireNonNullElse(model, ""));
    }

    void end(EquipmentState outcome, LocalDate day, @Nullable String reason) {
        state = outcome;
        endedOn = day;
        endReason = reason;
    }

    void putBackInUse() {
        state = EquipmentState.IN_USE;
        endedOn = null;
        endReason = null;
    }

    EquipmentView view(String siteName, boolean siteInUse, LocalDate today) {
        Schedule schedule = state == EquipmentState.IN_USE && siteInUse ? Schedule.of(replaceBy, today) : null;
        return new EquipmentView(
                id,
                employerId,
                siteId,
                siteName,
                worker,
                job,
                kind,
                model,
                quantity,
                issuedOn,
                replaceBy,
                state,
                schedule,
                endedOn,
                endReason,
                replaces,
                recordedBy,
                version);
    }
}
