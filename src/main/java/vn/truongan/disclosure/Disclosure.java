package vn.truongan.disclosure;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.Person;

@Entity
@DynamicUpdate
class Disclosure {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    @Column(updatable = false)
    private UUID surveyId;

    @Column(updatable = false)
    private UUID batchId;

    @Column(updatable = false)
    private LocalDate toldOn;

    @Column(updatable = false)
    @Enumerated(EnumType.STRING)
    private DisclosureMethod method;

    @Column(updatable = false)
    private @Nullable Integer workers;

    @Column(updatable = false)
    private @Nullable String note;

    @Column(updatable = false)
    private String search;

    @Column(updatable = false)
    private String recordedBy;

    @Column(updatable = false)
    private Instant recordedAt;

    @Column
    private @Nullable String voidReason;

    Disclosure() {}

    Disclosure(UUID batchId, SurveyToTell survey, Telling telling, Person by, Instant now) {
        this.id = UUID.randomUUID();
        this.employerId = survey.employerId();
        this.siteId = survey.siteId();
        this.surveyId = survey.surveyId();
        this.batchId = batchId;
        this.toldOn = telling.toldOn();
        this.method = telling.method();
        this.workers = telling.workers();
        this.note = telling.note();
        this.search = SearchText.of(requireNonNullElse(note, ""), by.name());
        this.recordedBy = by.name();
        this.recordedAt = now;
    }

    UUID id() {
        return id;
    }

    void strikeOut(String reason) {
        voidReason = reason;
    }
}
