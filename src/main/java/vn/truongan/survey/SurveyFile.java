package vn.truongan.survey;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A survey's original bytes. */
@Entity
@Immutable
class SurveyFile {

    @Id
    private UUID surveyId;

    @Column(updatable = false)
    private UUID labId;

    private byte[] content;

    SurveyFile() {}

    SurveyFile(UUID surveyId, UUID labId, byte[] content) {
        this.surveyId = surveyId;
        this.labId = labId;
        this.content = content;
    }

    byte[] content() {
        return content;
    }
}
