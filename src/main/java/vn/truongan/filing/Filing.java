package vn.truongan.filing;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;

@Entity
class Filing {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID filerId;

    @Column(updatable = false)
    @Enumerated(EnumType.STRING)
    private OrganisationKind filerKind;

    @Column(updatable = false)
    private String filerName;

    @Column(updatable = false)
    private String search;

    @Column(updatable = false)
    private String province;

    @Column(updatable = false)
    private int year;

    @Column(updatable = false)
    private int number;

    @Column(updatable = false)
    private boolean late;

    @Column(updatable = false)
    private @Nullable String note;

    @Column(updatable = false)
    @JdbcTypeCode(SqlTypes.JSON)
    private Figures figures;

    @Column(updatable = false)
    private byte[] pdf;

    @Column(updatable = false)
    private byte[] xlsx;

    @Column(updatable = false)
    private String submittedBy;

    @Column(updatable = false)
    private Instant submittedAt;

    @Column
    @Enumerated(EnumType.STRING)
    private FilingState state;

    @Column
    private @Nullable UUID deciderId;

    @Column
    private @Nullable String deciderName;

    @Column
    private @Nullable Instant decidedAt;

    @Column
    private @Nullable String reason;

    Filing() {}

    Filing(UUID id, Caller filer, OwedReport owed, DraftReport draft, @Nullable String note, Instant now) {
        this.id = id;
        this.filerId = filer.organisationId();
        this.filerKind = filer.kind();
        this.filerName = filer.organisationName();
        this.search = SearchText.of(filerName);
        this.province = owed.province();
        this.year = owed.year();
        this.number = owed.versions() + 1;
        this.late = owed.late();
        this.note = note;
        this.figures = draft.figures();
        this.pdf = draft.pdf().content();
        this.xlsx = draft.workbook().content();
        this.submittedBy = filer.person().name();
        this.submittedAt = now;
        this.state = FilingState.SUBMITTED;
    }

    void decide(FilingState outcome, Caller authority, @Nullable String why, Instant now) {
        state = outcome;
        deciderId = authority.organisationId();
        deciderName = authority.organisationName();
        decidedAt = now;
        reason = why;
    }
}
