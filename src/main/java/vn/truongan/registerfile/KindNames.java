package vn.truongan.registerfile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Texts;
import vn.truongan.site.TransmitterKind;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** The words for kinds of transmitter: their labels in both languages, their names in the API, and the trade's. */
final class KindNames {

    private static final Map<TransmitterKind, String> TRADE_WORDS = Map.ofEntries(
            Map.entry(TransmitterKind.AM_RADIO, "AM;máy phát AM;sóng trung"),
            Map.entry(TransmitterKind.FM_RADIO, "FM;máy phát FM"),
            Map.entry(TransmitterKind.TELEVISION, "TV;DVB-T2;máy phát hình"),
            Map.entry(
                    TransmitterKind.BASE_STATION,
                    "BTS;trạm BTS;trạm gốc;di động;2G;3G;4G;5G;LTE;RRU;NodeB;eNodeB;gNodeB"),
            Map.entry(TransmitterKind.RADIO_LINK, "viba;vệ tinh;VSAT;microwave link;satellite"),
            Map.entry(TransmitterKind.TWO_WAY_RADIO, "bộ đàm;thông tin vô tuyến"),
            Map.entry(TransmitterKind.MEDICAL_DEVICE, "dao mổ điện;cộng hưởng từ;MRI;electrosurgery"),
            Map.entry(TransmitterKind.WELDER, "máy ép cao tần;máy hàn cao tần;RF welder"),
            Map.entry(TransmitterKind.INDUCTION_HEATER, "lò cảm ứng;lò nung cao tần;lò tôi cao tần"),
            Map.entry(TransmitterKind.DIELECTRIC_HEATER, "lò sấy cao tần;lò vi sóng"),
            Map.entry(TransmitterKind.OTHER, "khác"));

    private static final Map<String, TransmitterKind> KINDS = bySpelling();

    private KindNames() {}

    static TransmitterKind parse(String text) {
        return Optional.ofNullable(KINDS.get(Texts.compact(text)))
                .orElseThrow(
                        () -> new BadValue(Message.of("import_unknown_kind", Texts.quote(text), TransmitterKind.ALL)));
    }

    private static Map<String, TransmitterKind> bySpelling() {
        Map<String, TransmitterKind> kinds = new HashMap<>();
        for (TransmitterKind kind : TransmitterKind.ALL) {
            Stream.concat(
                            Stream.of(Language.values()).map(Message.label(kind)::in),
                            Stream.of(
                                    TRADE_WORDS.getOrDefault(kind, kind.name()).split(";")))
                    .forEach(word -> kinds.put(Texts.compact(word), kind));
            kinds.put(Texts.compact(kind.name()), kind);
        }
        return Map.copyOf(kinds);
    }
}
