package vn.truongan.upload;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderBy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Upload;
import vn.truongan.survey.MandateRef;
import vn.truongan.survey.Visit;

/** Files that could not be read without asking, kept so that their sender need not choose them again. */
@Entity
class HeldUpload {

    @Embeddable
    static class File {
        @Column(nullable = false)
        private int number;

        private String name = "";
        private byte[] content = {};

        File() {}

        File(int number, Upload upload) {
            this.number = number;
            this.name = upload.fileName();
            this.content = upload.content();
        }
    }

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID labId;

    private @Nullable UUID orderId;
    private @Nullable UUID siteId;

    @Immutable
    @JdbcTypeCode(SqlTypes.JSON)
    private Visit visit;

    @Column(updatable = false)
    private Instant heldAt;

    private @Nullable UUID surveyId;

    @ElementCollection
    @CollectionTable(name = "held_file", joinColumns = @JoinColumn(name = "upload_id"))
    @OrderBy("number")
    private List<File> files;

    HeldUpload() {}

    HeldUpload(UUID senderId, MandateRef mandate, Visit visit, List<Upload> uploads, Instant now) {
        this.id = UUID.randomUUID();
        this.labId = senderId;
        this.orderId = mandate.orderId();
        this.siteId = mandate.isOrder() ? null : mandate.id();
        this.visit = visit;
        this.heldAt = now;
        this.files = IntStream.range(0, uploads.size())
                .mapToObj(i -> new File(i + 1, uploads.get(i)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    UUID id() {
        return id;
    }

    MandateRef mandate() {
        return orderId == null ? MandateRef.ownSite(requireNonNull(siteId)) : MandateRef.order(orderId);
    }

    Visit visit() {
        return visit;
    }

    Optional<UUID> surveyId() {
        return Optional.ofNullable(surveyId);
    }

    List<Upload> files() {
        return files.stream().map(file -> new Upload(file.name, file.content)).toList();
    }

    /** The row stays a while, so that a second click finds the survey. */
    void became(UUID survey) {
        surveyId = survey;
        files.clear();
    }
}
