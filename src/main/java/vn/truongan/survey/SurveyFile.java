package vn.truongan.survey;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** The original bytes of one of a survey's files. */
@Entity
@Immutable
class SurveyFile {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID surveyId;

    @Column(updatable = false)
    private UUID labId;

    @Column(updatable = false)
    private int number;

    @Column(updatable = false)
    private byte[] content;

    SurveyFile() {}

    SurveyFile(UUID surveyId, UUID labId, int number, byte[] content) {
        this.id = UUID.randomUUID();
        this.surveyId = surveyId;
        this.labId = labId;
        this.number = number;
        this.content = content;
    }
}
