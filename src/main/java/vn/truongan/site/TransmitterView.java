package vn.truongan.site;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.text.Message;

/**
 * A transmitter as the register has it.
 *
 * @param inServiceOn the day it began to work at the site, where the employer has said
 * @param recorded its place in the order of recording
 */
public record TransmitterView(
        UUID id,
        String name,
        TransmitterKind kind,
        Band band,
        double powerWatts,
        @Nullable LocalDate inServiceOn,
        LocalDate registeredOn,
        long recorded,
        @Nullable LocalDate retiredOn,
        int version) {

    public Message frequency() {
        return Wording.band(band);
    }

    public boolean isRetired() {
        return retiredOn != null;
    }

    TransmitterDetails details() {
        return new TransmitterDetails(name, kind, band, powerWatts, inServiceOn);
    }

    TransmitterView with(Setting.Emission emission, @Nullable LocalDate retired) {
        return new TransmitterView(
                id,
                name,
                kind,
                emission.band(),
                emission.powerWatts(),
                inServiceOn,
                registeredOn,
                recorded,
                retired,
                version);
    }
}
