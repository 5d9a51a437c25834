package vn.truongan.local.demo;

import vn.truongan.site.TransmitterKind;

/** A lab sends one mast's file for the next mast too, which the authority sees as a signal. */
final class RepeatedReadings {
    private static final String CABINET = "Tủ thiết bị";
    private static final String ROOF = "Sàn mái, dưới anten";

    private RepeatedReadings() {}

    static void play(Stage stage, Cast cast) {
        String sheet = new Sheet()
                .density(CABINET, "1805-1880", 1.37)
                .density(ROOF, "1805-1880", 23.7)
                .csv();
        mast(stage, cast, "Ân Thi").measured(21, sheet);
        mast(stage, cast, "Khoái Châu").measured(20, sheet);
    }

    private static SiteStory mast(Stage stage, Cast cast, String commune) {
        SiteStory.Place site = new SiteStory.Place("Trạm gốc " + commune, "33", "Xã " + commune);
        return new SiteStory(stage, cast.mobileOperator(), cast.northLab(), 70, site)
                .transmitter(TransmitterKind.BASE_STATION, "Khối thu phát 4G", 1805, 1880, 120)
                .point(CABINET, 120, 2)
                .point(ROOF, 60, 2);
    }
}
