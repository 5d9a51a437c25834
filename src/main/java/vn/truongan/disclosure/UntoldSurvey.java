package vn.truongan.disclosure;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A survey that stands and that nobody was told of. The database keeps these, for queries to use. */
@Entity
@Immutable
class UntoldSurvey {

    @Id
    private UUID surveyId;

    @Column(nullable = false)
    private UUID employerId;

    @Column(nullable = false)
    private UUID siteId;

    @Column(nullable = false)
    private int severity;

    @Column(nullable = false)
    private LocalDate measuredOn;

    UntoldSurvey() {}
}
