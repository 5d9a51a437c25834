package vn.truongan.local.demo;

import vn.truongan.site.TransmitterKind;

/** A maker of raincoats, whose welders work in the near field at 27.12 MHz. */
final class PlasticsPlant {

    private static final String FIRST_WELDER = "Chỗ ngồi máy ép số 1";
    private static final String SECOND_WELDER = "Chỗ ngồi máy ép số 2";

    private PlasticsPlant() {}

    static void play(Stage stage, Cast cast) {
        workshop(stage, cast, 1000, "Xưởng áo mưa Dĩ An", "79", "Khu công nghiệp Sóng Thần, phường Dĩ An")
                .measured(950, welders(96, 44))
                .fixed(940, "Lắp tấm chắn đồng quanh điện cực máy số 1 và nối đất lại bàn máy.")
                .measured(910, welders(38, 42))
                .measured(560, welders(41, 47))
                .measured(45, welders(43, 118));
        workshop(stage, cast, 600, "Xưởng bao bì Long Thành", "75", "Xã Long Thành")
                .measured(530, welders(28, 33))
                .measured(170, welders(31, 30));
        workshop(stage, cast, 90, "Xưởng bạt phủ Hóc Môn", "79", "Xã Hóc Môn")
                .withdrawn(25, welders(290, 310), "Nhập nhầm thang đo: các số đo điện trường bị nhân 10 lần.");
    }

    private static SiteStory workshop(
            Stage stage, Cast cast, int registered, String name, String province, String address) {
        return new SiteStory(
                        stage,
                        cast.plasticsPlant(),
                        cast.southLab(),
                        registered,
                        new SiteStory.Place(name, province, address))
                .transmitter(TransmitterKind.WELDER, "Máy ép cao tần số 1", 27.12, 27.12, 5000)
                .nearPoint(FIRST_WELDER, 420, 2)
                .transmitter(TransmitterKind.WELDER, "Máy ép cao tần số 2", 27.12, 27.12, 8000)
                .nearPoint(SECOND_WELDER, 420, 2);
    }

    private static String welders(double atFirst, double atSecond) {
        return new Sheet()
                .nearField(FIRST_WELDER, "27.12", atFirst, 0.09)
                .nearField(SECOND_WELDER, "27.12", atSecond, 0.11)
                .csv();
    }
}
