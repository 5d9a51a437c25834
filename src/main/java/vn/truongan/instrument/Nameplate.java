package vn.truongan.instrument;

import vn.truongan.input.Fields;
import vn.truongan.storage.SearchText;

/** What tells one instrument from another. */
record Nameplate(String name, String serialNumber) {

    static Nameplate read(Fields fields) {
        return new Nameplate(fields.text("name", 200), fields.text("serialNumber", 100));
    }

    static Nameplate of(InstrumentView instrument) {
        return new Nameplate(instrument.name(), instrument.serialNumber());
    }

    String folded() {
        return SearchText.of(name, serialNumber);
    }
}
