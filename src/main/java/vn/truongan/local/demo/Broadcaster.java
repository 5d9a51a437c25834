package vn.truongan.local.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import vn.truongan.site.TransmitterKind;

/** A broadcaster with a site in every status. Only the Thái Bình readings are real. */
final class Broadcaster {

    private static final String CONTROL_ROOM = "Bàn trực phòng máy";
    private static final String MAST = "Chân cột anten";

    private Broadcaster() {}

    static void play(Stage stage, Cast cast) {
        site(stage, cast, 420, "Trạm viễn thông Thái Bình", "33", "Phường Thái Bình")
                .transmitter(TransmitterKind.TWO_WAY_RADIO, "Máy thu phát sóng ngắn CODAN", 3, 30, 125)
                .point("CODAN - lúc phát sóng", 180, 2)
                .transmitter(TransmitterKind.BASE_STATION, "Trạm gốc Motorola", 900, 900, 40)
                .point("Motorola - trước máy", 480, 3)
                .transmitter(TransmitterKind.RADIO_LINK, "Viba RMD", 1000, 1500, 2)
                .point("RMD 1,0-1,5 GHz - sát máy", 480, 2)
                .measured(9, thaiBinhReadings());

        fmStation(stage, cast, 1080, "Đài phát FM Phố Hiến", "33", "Phường Phố Hiến", 92.7)
                .measured(1040, fm("92.7", 9.4, 31))
                .measured(690, fm("92.7", 10.8, 74))
                .fixed(680, "Rào lại khu vực chân cột trong bán kính 5 m và thay đầu nối fi-đơ bị rò.")
                .measured(655, fm("92.7", 10.1, 28))
                .measured(325, fm("92.7", 9.7, 29));
        fmStation(stage, cast, 900, "Đài phát FM Tiền Hải", "33", "Xã Tiền Hải", 96.5)
                .measured(820, fm("96.5", 6.2, 18))
                .measured(440, fm("96.5", 6.9, 21));
        fmStation(stage, cast, 800, "Đài phát FM Núi Voi", "31", "Xã An Lão", 102.2)
                .measured(470, fm("102.2", 12.5, 35))
                .revised(
                        110, fm("102.2", 33, 11.9), "Số đo của hai vị trí bị ghi lẫn cho nhau.", fm("102.2", 11.9, 33));
        fmStation(stage, cast, 500, "Đài phát FM Tam Điệp", "37", "Phường Tam Điệp", 98.1)
                .measured(385, fm("98.1", 14, 42))
                .measured(34, fm("98.1", 15, 83))
                .fixed(30, "Giảm công suất phát xuống 5 kW trong giờ bảo dưỡng; dời lối đi ra xa chân cột 8 m.")
                .ordered(-6);

        site(stage, cast, 200, "Đài sóng trung Diêm Điền", "33", "Xã Thái Thụy")
                .transmitter(TransmitterKind.AM_RADIO, "Máy phát AM 10 kW", 0.675, 0.675, 10_000)
                .nearPoint("Nhà phối hợp anten", 45, 2)
                .measured(
                        150,
                        new Sheet().electric("Nhà phối hợp anten", "0.675", 240).csv());
        fmStation(stage, cast, 20, "Trạm tiếp sóng Hưng Hà", "33", "Xã Hưng Hà", 89.3)
                .drafted(3, fm("89.3", 4.1, 12));
        fmStation(stage, cast, 5, "Trạm tiếp sóng Cát Bà", "31", "Đặc khu Cát Hải", 99.9)
                .declined(-9, "Tuần đó đoàn đo không có chuyến ra đảo. Xin đặt lại từ tháng sau.");
    }

    private static SiteStory fmStation(
            Stage stage, Cast cast, int registered, String name, String province, String address, double mhz) {
        return site(stage, cast, registered, name, province, address)
                .transmitter(TransmitterKind.FM_RADIO, "Máy phát FM 10 kW", mhz, mhz, 10_000)
                .point(CONTROL_ROOM, 480, 4)
                .point(MAST, 30, 2);
    }

    private static SiteStory site(
            Stage stage, Cast cast, int registered, String name, String province, String address) {
        return new SiteStory(
                stage, cast.broadcaster(), cast.northLab(), registered, new SiteStory.Place(name, province, address));
    }

    private static String fm(String mhz, double inControlRoom, double atMast) {
        return new Sheet()
                .electric(CONTROL_ROOM, mhz, inControlRoom)
                .electric(MAST, mhz, atMast)
                .csv();
    }

    /** The means of a survey reported in the regulation's explanatory part; the minutes are invented. */
    private static String thaiBinhReadings() {
        try (InputStream sheet = requireNonNull(Broadcaster.class.getResourceAsStream("/demo/thai-binh-tall.csv"))) {
            return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
