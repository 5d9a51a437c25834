package vn.truongan.declaration;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.Work;
import vn.truongan.status.Declared;
import vn.truongan.status.Fact;
import vn.truongan.status.Moment;
import vn.truongan.tenancy.Person;

@Entity
@DynamicUpdate
class Declaration {
    /** What a declaration is about. */
    record Subject(RegisterPart part, UUID id, String label) {}

    @Id
    private UUID id;

    private UUID employerId;
    private UUID siteId;

    @Enumerated(EnumType.STRING)
    private Declared kind;

    @Enumerated(EnumType.STRING)
    private RegisterPart part;

    private UUID subjectId;
    private String label;
    private String reason;

    @Column(updatable = false)
    @JdbcTypeCode(SqlTypes.JSON)
    private List<Limit> limits;

    private LocalDate madeOn;
    private String madeBy;
    private long recorded;

    @Enumerated(EnumType.STRING)
    private DeclarationState state;

    private @Nullable LocalDate endedOn;
    private @Nullable Long endedRecorded;
    private @Nullable String rejection;

    Declaration() {}

    /** With limits it is a restriction, and without a retirement. */
    Declaration(UUID id, AtSite site, Subject subject, String reason, List<Limit> limits, Moment made, Person by) {
        this.id = id;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.kind = limits.isEmpty() ? Declared.RETIREMENT : Declared.RESTRICTION;
        this.part = subject.part();
        this.subjectId = subject.id();
        this.label = subject.label();
        this.reason = reason;
        this.limits = limits;
        this.madeOn = made.on();
        this.madeBy = by.name();
        this.recorded = made.recorded();
        this.state = DeclarationState.STANDS;
    }

    void end(Moment moment) {
        state = DeclarationState.ENDED;
        endedOn = moment.on();
        endedRecorded = moment.recorded();
    }

    void reject(LocalDate today, String why) {
        state = DeclarationState.REJECTED;
        endedOn = today;
        rejection = why;
    }

    Stream<Fact> facts() {
        Moment made = new Moment(madeOn, recorded);
        if (state == DeclarationState.REJECTED) {
            Map<UUID, Work> before = limits.stream().collect(Collectors.toMap(Limit::pointId, Limit::before));
            return kind == Declared.RESTRICTION
                    ? Stream.of(new Fact.RestrictionRejected(made, before))
                    : Stream.empty();
        }
        if (kind == Declared.RESTRICTION) {
            Map<UUID, Integer> minutes =
                    limits.stream().collect(Collectors.toMap(Limit::pointId, Limit::minutesPerDay));
            Stream<Fact> edits = limits.stream()
                    .map(limit -> new Fact.Changed(
                            made,
                            limit.pointId(),
                            limit.before(),
                            limit.before().withMinutes(limit.minutesPerDay())));
            return Stream.concat(edits, Stream.of(new Fact.Restricted(made, minutes)));
        }
        Fact retired = new Fact.Retired(made, subjectId);
        return endedOn == null || endedRecorded == null
                ? Stream.of(retired)
                : Stream.of(retired, new Fact.Restored(new Moment(endedOn, endedRecorded), subjectId));
    }

    DeclarationView view() {
        return new DeclarationView(
                id,
                employerId,
                siteId,
                kind,
                part,
                subjectId,
                label,
                reason,
                limits,
                madeOn,
                madeBy,
                state,
                endedOn,
                rejection);
    }
}
