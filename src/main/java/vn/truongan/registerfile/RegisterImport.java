package vn.truongan.registerfile;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Upload;

/** A file on its way into the register: waiting for answers, previewed, or applied. */
@Entity
class RegisterImport {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private String fileName;

    private byte[] content;

    @Column(updatable = false)
    private Instant sentAt;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Ambiguity.Doubt> doubts;

    @JdbcTypeCode(SqlTypes.JSON)
    private ImportAnswers answers;

    @JdbcTypeCode(SqlTypes.JSON)
    @Column
    private @Nullable ImportSummary summary;

    @Column
    private @Nullable Instant appliedAt;

    RegisterImport() {}

    RegisterImport(UUID id, UUID employerId, Upload file, List<Ambiguity.Doubt> doubts, Instant now) {
        this.id = id;
        this.employerId = employerId;
        this.fileName = file.fileName();
        this.content = file.content();
        this.sentAt = now;
        this.doubts = doubts;
        this.answers = new ImportAnswers(Map.of());
    }

    ImportAnswers answers() {
        return answers;
    }

    List<Ambiguity.Doubt> doubts() {
        return doubts;
    }

    RegisterFile read(ImportAnswers given) {
        return RegisterFile.read(content, given);
    }

    void previewed(ImportAnswers given, ImportSummary found) {
        answers = given;
        summary = found;
    }

    /** The row stays a while, so that a second click changes nothing. */
    void applied(Instant now) {
        appliedAt = now;
        content = new byte[0];
    }
}
