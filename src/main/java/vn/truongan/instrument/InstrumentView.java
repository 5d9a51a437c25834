package vn.truongan.instrument;

import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Instrument")
public record InstrumentView(
        UUID id, String name, String serialNumber, LocalDate calibratedOn, LocalDate calibratedUntil) {

    /** Decree 44/2016, Art. 37: a survey is made with calibrated instruments. */
    public boolean calibrationCovers(LocalDate day) {
        return !day.isBefore(calibratedOn) && !day.isAfter(calibratedUntil);
    }
}
