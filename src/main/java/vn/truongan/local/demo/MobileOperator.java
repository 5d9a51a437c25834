package vn.truongan.local.demo;

import java.util.List;
import vn.truongan.site.TransmitterKind;

/** A mobile operator with alike masts in several provinces. */
final class MobileOperator {

    private static final String CABINET = "Tủ thiết bị";
    private static final String ROOF = "Sàn mái, dưới anten";

    /** It has one power density on the roof for each year, oldest first, in µW/cm². */
    private record Mast(String ward, String province, int lastMeasured, List<Double> roofDensities) {}

    private static final List<Mast> MASTS = List.of(
            new Mast("Mỹ Hào", "33", 60, List.of(22.0, 31.0, 140.0)),
            new Mast("Đường Hào", "33", 200, List.of(18.0, 19.5)),
            new Mast("Trà Lý", "33", 410, List.of(26.0)),
            new Mast("Hồng Châu", "33", 0, List.of()),
            new Mast("Cầu Giấy", "01", 140, List.of(44.0, 47.0)),
            new Mast("Hải Châu", "48", 340, List.of(12.0)),
            new Mast("Thủ Đức", "79", 90, List.of(35.0, 38.0)),
            new Mast("Vũng Tàu", "79", 380, List.of(29.0)));

    private static final int DAYS_BETWEEN_SURVEYS = 355;

    private MobileOperator() {}

    static void play(Stage stage, Cast cast) {
        for (Mast mast : MASTS) {
            int years = mast.roofDensities().size();
            int measured = mast.lastMeasured() + Math.max(0, years - 1) * DAYS_BETWEEN_SURVEYS;
            Cast.Lab lab = mast.province().equals("79") ? cast.southLab() : cast.northLab();
            SiteStory.Place site =
                    new SiteStory.Place("Trạm gốc " + mast.ward(), mast.province(), "Phường " + mast.ward());
            SiteStory story = new SiteStory(stage, cast.mobileOperator(), lab, measured + 40, site)
                    .transmitter(TransmitterKind.BASE_STATION, "Khối thu phát 4G", 1805, 1880, 120)
                    .point(CABINET, 120, 2)
                    .point(ROOF, 60, 2);
            for (double onRoof : mast.roofDensities()) {
                story.measured(
                        measured,
                        new Sheet()
                                .density(CABINET, "1805-1880", onRoof / 20)
                                .density(ROOF, "1805-1880", onRoof)
                                .csv());
                measured -= DAYS_BETWEEN_SURVEYS;
            }
        }
    }
}
