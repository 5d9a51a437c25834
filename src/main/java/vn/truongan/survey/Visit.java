package vn.truongan.survey;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.instrument.Meter;
import vn.truongan.storage.Hashes;

/**
 * When a site was measured, by whom, and what vouches for it. Held uploads keep one as JSON.
 *
 * @param instrument of a lab on the portal
 * @param reportNumber of a lab that is not
 */
public record Visit(
        LocalDate measuredOn,
        String labName,
        @Nullable InstrumentView instrument,
        @Nullable String reportNumber) {
    /** The regulation came into force on this day. */
    private static final LocalDate EARLIEST = LocalDate.of(2016, 12, 1);

    static LocalDate readDate(Fields fields, LocalDate today) {
        return fields.date("measuredOn", EARLIEST, today);
    }

    public Meter meter() {
        return Meter.orUnknown(instrument);
    }

    /** The same for the same files and answers, in any order. */
    public String fingerprintWith(Stream<String> fileFingerprints) {
        Object source = instrument == null ? labName + "\n" + reportNumber : instrument.id();
        return Hashes.of(
                measuredOn + " " + source + " " + fileFingerprints.sorted().toList());
    }
}
