package vn.truongan.survey;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.regulation.Evaluation;
import vn.truongan.regulation.Verdict;
import vn.truongan.storage.SearchText;

@Entity
@DynamicUpdate
class Survey {

    @Id
    private UUID id;

    private @Nullable UUID orderId;

    @Column(updatable = false)
    private UUID labId;

    private UUID employerId;
    private UUID siteId;

    @Column(updatable = false)
    private @Nullable UUID instrumentId;

    private LocalDate measuredOn;

    @Enumerated(EnumType.STRING)
    private SurveyState state;

    @Column(updatable = false)
    private String fingerprint;

    @JdbcTypeCode(SqlTypes.JSON)
    private SurveySource source;

    @JdbcTypeCode(SqlTypes.JSON)
    private SurveyFacts facts;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<NearMatch.Decision> decisions;

    @Column(nullable = false)
    private String search;

    private Instant uploadedAt;
    private @Nullable String ruleSet;
    private @Nullable String ruleSetVersion;

    @Enumerated(EnumType.STRING)
    private @Nullable Verdict verdict;

    private @Nullable Instant issuedAt;
    private @Nullable Instant withdrawnAt;
    private @Nullable String withdrawalReason;
    private boolean rejected;
    private @Nullable UUID revises;
    private @Nullable String revisionReason;
    private @Nullable Instant supersededAt;

    Survey() {}

    Survey(Mandate mandate, UUID authorId, Visit visit, String fingerprint, SurveyFacts facts, Instant now) {
        InstrumentView instrument = visit.instrument();
        this.id = UUID.randomUUID();
        this.orderId = mandate.ref().orderId();
        this.labId = authorId;
        this.employerId = mandate.employerId();
        this.siteId = mandate.siteId();
        this.instrumentId = instrument == null ? null : instrument.id();
        this.measuredOn = visit.measuredOn();
        this.state = SurveyState.DRAFT;
        this.fingerprint = fingerprint;
        this.source = new SurveySource(List.of());
        this.decisions = List.of();
        this.uploadedAt = now;
        describe(facts);
    }

    /** Gives the file's number, from 1. */
    int add(SurveySource.File file) {
        source = new SurveySource(
                Stream.concat(source.files().stream(), Stream.of(file)).toList());
        return source.files().size();
    }

    List<NearMatch.Decision> decisions() {
        return decisions;
    }

    void decide(NearMatch.Decision decision) {
        Stream<NearMatch.Decision> others =
                decisions.stream().filter(other -> !other.inFile().equals(decision.inFile()));
        decisions = Stream.concat(others, Stream.of(decision)).toList();
    }

    void revise(UUID original, String reason) {
        revises = original;
        revisionReason = reason;
    }

    void supersede(Instant now) {
        state = SurveyState.SUPERSEDED;
        supersededAt = now;
    }

    void issue(Evaluation evaluation, SurveyFacts factsAtIssue, Instant now) {
        describe(factsAtIssue);
        state = SurveyState.ISSUED;
        ruleSet = evaluation.ruleSet();
        ruleSetVersion = evaluation.version();
        verdict = evaluation.verdict();
        issuedAt = now;
    }

    void withdraw(String reason, Instant now) {
        state = SurveyState.WITHDRAWN;
        withdrawalReason = reason;
        withdrawnAt = now;
    }

    void reject(String reason, Instant now) {
        withdraw(reason, now);
        rejected = true;
    }

    SurveyView view() {
        return new SurveyView(
                id,
                orderId,
                labId,
                employerId,
                siteId,
                state,
                measuredOn,
                facts,
                source,
                uploadedAt,
                ruleSet,
                ruleSetVersion,
                verdict,
                issuedAt,
                withdrawnAt,
                withdrawalReason,
                rejected,
                revises,
                revisionReason,
                supersededAt);
    }

    private void describe(SurveyFacts newFacts) {
        facts = newFacts;
        search = SearchText.of(
                facts.siteName(),
                facts.siteAddress(),
                facts.employerName(),
                facts.labName(),
                requireNonNullElse(facts.reportNumber(), ""));
    }
}
