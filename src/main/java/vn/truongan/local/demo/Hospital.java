package vn.truongan.local.demo;

import vn.truongan.site.TransmitterKind;

/** A rehabilitation hospital with short-wave and microwave diathermy. */
final class Hospital {

    private static final String SHORT_WAVE = "Cạnh giường điều trị sóng ngắn";
    private static final String MICROWAVE = "Bàn kỹ thuật viên vi sóng";

    private Hospital() {}

    static void play(Stage stage, Cast cast) {
        SiteStory.Place ward = new SiteStory.Place("Khoa Vật lý trị liệu", "33", "Phường Sơn Nam");
        new SiteStory(stage, cast.hospital(), cast.northLab(), 1020, ward)
                .transmitter(TransmitterKind.SHORT_WAVE_DIATHERMY, "Máy điều trị sóng ngắn", 27.12, 27.12, 400)
                .nearPoint(SHORT_WAVE, 90, 3)
                .transmitter(TransmitterKind.MICROWAVE_DIATHERMY, "Máy điều trị vi sóng", 2450, 2450, 250)
                .point(MICROWAVE, 240, 2)
                .measured(990, ward(35, 6.5))
                .measured(630, ward(39, 7.8))
                .measured(270, ward(37, 24))
                .fixed(262, "Dời bàn kỹ thuật viên ra sau vách ngăn, cách đầu phát 3 m.")
                .measured(240, ward(36, 4.2));
    }

    private static String ward(double besideShortWave, double atMicrowaveDesk) {
        return new Sheet()
                .nearField(SHORT_WAVE, "27.12", besideShortWave, 0.12)
                .density(MICROWAVE, "2450", atMicrowaveDesk)
                .csv();
    }
}
