package vn.truongan.site;

import java.util.UUID;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.text.Message;

public record TransmitterView(UUID id, String name, Band band, double powerWatts, int version) {

    public Message frequency() {
        return Wording.band(band);
    }

    TransmitterDetails details() {
        return new TransmitterDetails(name, band, powerWatts);
    }
}
