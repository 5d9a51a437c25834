package vn.truongan.survey;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.storage.Hashes;

/** When a site was measured, and with what. */
public record Visit(LocalDate measuredOn, InstrumentView instrument) {

    /** The regulation came into force on this day. */
    private static final LocalDate EARLIEST = LocalDate.of(2016, 12, 1);

    /** Refuses if these or any fields read before are bad. */
    public static Visit read(Fields fields, List<InstrumentView> instruments, LocalDate today) {
        LocalDate measuredOn = fields.date("measuredOn", EARLIEST, today);
        Optional<InstrumentView> instrument = fields.oneOf("instrumentId", instruments, InstrumentView::id);
        return new Visit(measuredOn, fields.checked(instrument).orElseThrow());
    }

    /** The same for the same files and answers, in any order. */
    public String fingerprintWith(Stream<String> fileFingerprints) {
        return Hashes.of(measuredOn + " " + instrument.id() + " "
                + fileFingerprints.sorted().toList());
    }
}
