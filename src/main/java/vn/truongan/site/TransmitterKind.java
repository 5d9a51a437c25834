package vn.truongan.site;

import java.util.List;
import java.util.Optional;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.text.Message;

/**
 * What a transmitter is for. The kinds follow the sources in part 1 of the regulation's annex: communications, medicine
 * and industry. The annex gives them no frequencies, so those here are the usual broadcasting, mobile and ISM bands.
 */
public enum TransmitterKind {
    AM_RADIO(Use.ANTENNA, new Band(0.5265, 1.6065), new Band(3, 30)),
    FM_RADIO(Use.ANTENNA, new Band(54, 68), new Band(87.5, 108)),
    TELEVISION(Use.ANTENNA, new Band(174, 230), new Band(470, 694)),
    BASE_STATION(Use.ANTENNA, new Band(700, 960), new Band(1800, 2690), new Band(3400, 4000)),
    RADIO_LINK(Use.ANTENNA, new Band(1000, 40_000)),
    TWO_WAY_RADIO(Use.ANTENNA, new Band(3, 30), new Band(136, 174), new Band(400, 470)),
    RADAR(Use.ANTENNA, new Band(1200, 1400), new Band(2700, 3100), new Band(5250, 5850), new Band(8500, 10_000)),
    SHORT_WAVE_DIATHERMY(Use.UP_CLOSE, Band.at(27.12)),
    MICROWAVE_DIATHERMY(Use.UP_CLOSE, Band.at(2450)),
    MEDICAL_DEVICE(Use.UP_CLOSE, new Band(0.3, 5), Band.at(64), Band.at(128)),
    WELDER(Use.UP_CLOSE, Band.at(27.12)),
    INDUCTION_HEATER(Use.UP_CLOSE, new Band(0.003, 0.5)),
    DIELECTRIC_HEATER(Use.UP_CLOSE, Band.at(13.56), Band.at(27.12), Band.at(915), Band.at(2450)),
    ELECTRONICS(Use.UP_CLOSE, Band.at(13.56), Band.at(2450)),
    OTHER(Use.UNKNOWN);

    /** Whether the field is meant to leave by an antenna, or to work on something within a person's reach. */
    private enum Use {
        ANTENNA,
        UP_CLOSE,
        UNKNOWN
    }

    public static final List<TransmitterKind> ALL = List.of(values());

    private final Use use;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Band> typicalBands;

    TransmitterKind(Use use, Band... typicalBands) {
        this.use = use;
        this.typicalBands = List.of(typicalBands);
    }

    public List<Message> typicalFrequencies() {
        return typicalBands.stream().map(Wording::band).toList();
    }

    /** The frequency of nearly every machine of this kind, if there is one. */
    public Optional<Band> soleFrequency() {
        return typicalBands.stream()
                .filter(band -> typicalBands.size() == 1 && band.fromMHz() == band.toMHz())
                .findFirst();
    }

    boolean isUsedUpClose() {
        return use == Use.UP_CLOSE;
    }
}
