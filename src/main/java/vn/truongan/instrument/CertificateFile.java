package vn.truongan.instrument;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A scanned certificate's bytes, apart from its instrument so that they are read only for a download. */
@Entity
@Immutable
class CertificateFile {

    @Id
    private UUID calibrationId;

    @Column(updatable = false)
    private UUID labId;

    @Column(updatable = false)
    private UUID instrumentId;

    private byte[] content;

    CertificateFile() {}

    CertificateFile(UUID calibrationId, UUID labId, UUID instrumentId, byte[] content) {
        this.calibrationId = calibrationId;
        this.labId = labId;
        this.instrumentId = instrumentId;
        this.content = content;
    }

    byte[] content() {
        return content;
    }
}
