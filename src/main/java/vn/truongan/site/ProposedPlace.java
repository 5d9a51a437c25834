package vn.truongan.site;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Message;

/** Where part 3 of the regulation's annex has the field measured. */
public enum ProposedPlace {
    CABINET,
    MACHINE,
    WORK_SPOT,
    DESK,
    INDOOR_JOINT,
    OUTDOOR_JOINT,
    MAST,
    SURROUNDINGS;

    static List<ProposedPlace> around(TransmitterKind kind) {
        return kind.isUsedUpClose()
                ? List.of(MACHINE, WORK_SPOT, DESK, SURROUNDINGS)
                : List.of(CABINET, WORK_SPOT, DESK, INDOOR_JOINT, OUTDOOR_JOINT, MAST, SURROUNDINGS);
    }

    /** A desk, a mast or a corridor serves several transmitters, and its name has none of theirs. */
    Message pointName(TransmitterView transmitter) {
        return Message.of("proposal_name_" + name(), transmitter.name());
    }

    /** Near the machine, E and H must both be measured. Elsewhere only the lab can tell the zone. */
    @Nullable
    Zone zoneAround(TransmitterKind kind) {
        return kind.isUsedUpClose() && (this == MACHINE || this == WORK_SPOT) ? Zone.NEAR : null;
    }
}
