package vn.truongan.report;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Immutable
class IssuedReport {

    @Id
    private UUID surveyId;

    @Column
    private UUID labId;

    @Column
    private int year;

    @Column
    private int serial;

    @Column
    @JdbcTypeCode(SqlTypes.JSON)
    private Tally tally;

    @Column
    private byte[] pdf;

    IssuedReport() {}

    IssuedReport(UUID surveyId, UUID labId, ReportNumber number, Tally tally, byte[] pdf) {
        this.surveyId = surveyId;
        this.labId = labId;
        this.year = number.year();
        this.serial = number.serial();
        this.tally = tally;
        this.pdf = pdf;
    }

    ReportNumber number() {
        return new ReportNumber(year, serial);
    }

    byte[] pdf() {
        return pdf;
    }
}
