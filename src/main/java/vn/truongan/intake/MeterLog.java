package vn.truongan.intake;

import java.util.Optional;

/** The log of one kind of meter. A log is one point, which is named at upload. */
interface MeterLog {

    /** Reads a line as a record, or as a header that later records depend on. */
    Line read(String line, MeterRecords records);

    enum Line {
        RECORD,
        MESSAGE
    }

    /** A new reader for the log that starts so, if it is one. */
    static Optional<MeterLog> recognise(String head) {
        if (ExpomLog.wrote(head)) {
            return Optional.of(new ExpomLog());
        }
        if (WavecontrolLog.wrote(head)) {
            return Optional.of(new WavecontrolLog());
        }
        return NardaLog.wrote(head) ? Optional.of(new NardaLog()) : Optional.empty();
    }
}
