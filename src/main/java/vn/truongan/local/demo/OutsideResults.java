package vn.truongan.local.demo;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.site.Sites;
import vn.truongan.site.TransmitterKind;
import vn.truongan.storage.Paging;
import vn.truongan.survey.Issuing;
import vn.truongan.survey.MandateRef;
import vn.truongan.tenancy.Caller;
import vn.truongan.upload.Uploads;

/** A lab that is not on the portal measures a fenced-off mast again, and the broadcaster enters its report. */
final class OutsideResults {
    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance demoOutsideReport(
                String lab, String number, String site, LocalDate day, List<List<String>> rows, boolean demo);
    }

    private static final String SITE = "Đài phát FM Quỳnh Phụ";
    private static final String LAB = "Trung tâm Môi trường lao động Hoa Gạo (hư cấu)";
    private static final String CONTROL_ROOM = "Bàn trực phòng máy";
    private static final String MAST = "Chân cột anten";

    private OutsideResults() {}

    static void play(Stage stage, Cast cast) {
        SiteStory story = new SiteStory(
                        stage,
                        cast.broadcaster(),
                        cast.northLab(),
                        120,
                        new SiteStory.Place(SITE, "33", "Xã Quỳnh Phụ"))
                .transmitter(TransmitterKind.FM_RADIO, "Máy phát FM 5 kW", 94.3, 94.3, 5000)
                .point(CONTROL_ROOM, 480, 3)
                .point(MAST, 30, 2);
        enter(stage, cast.broadcaster(), 75, "214/MTLĐ", 8.6, 78);
        story.fixed(60, "Rào khu vực chân cột và thay đoạn fi-đơ bị hở lớp bọc kim.");
        enter(stage, cast.broadcaster(), 16, "287/MTLĐ", 8.1, 26);
    }

    private static void enter(
            Stage stage, Caller employer, int measured, String number, double inControlRoom, double atMast) {
        stage.enter(employer, measured - 5);
        LocalDate day = stage.daysAgo(measured);
        UUID site = stage.use(Sites.class)
                .search(SITE, Paging.first(1))
                .items()
                .get(0)
                .siteId();
        String sheet = new Sheet()
                .electric(CONTROL_ROOM, "94.3", inControlRoom)
                .electric(MAST, "94.3", atMast)
                .csv();
        UUID draft = stage.use(Uploads.class)
                .upload(
                        MandateRef.ownSite(site),
                        Fields.of(
                                Map.of("measuredOn", day, "labName", LAB, "reportNumber", number, "decimal", "point")),
                        List.of(new Upload("so-do.csv", sheet.getBytes(StandardCharsets.UTF_8))))
                .surveyId();
        List<List<String>> rows =
                sheet.lines().skip(1).map(row -> List.of(row.split(",", -1))).toList();
        byte[] report = Pdfs.print(Templates.demoOutsideReport(LAB, number, SITE, day, rows, true));
        stage.use(Issuing.class).issue(draft, null, List.of(new Upload("bao-cao-" + day + ".pdf", report)));
    }
}
