package vn.truongan.local.demo;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.disclosure.Disclosing;
import vn.truongan.disclosure.DisclosureMethod;
import vn.truongan.equipment.EquipmentChanges;
import vn.truongan.equipment.EquipmentKind;
import vn.truongan.equipment.Handouts;
import vn.truongan.input.Fields;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.Sites;
import vn.truongan.storage.Paging;
import vn.truongan.survey.SurveyState;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.tenancy.Caller;

/** Protective equipment in every state, and word of all but the latest results. */
final class WorkersScene {
    private static final int DAYS_TO_TELL = 7;
    private static final int UNTOLD_DAYS = 50;

    private WorkersScene() {}

    static void play(Stage stage, Cast cast) {
        Caller broadcaster = cast.broadcaster();
        String riggers = "Trần Văn Nam; Thợ cột anten\nLê Thị Hồng; Kỹ thuật viên";
        List<UUID> worn = issue(stage, broadcaster, "Phố Hiến", riggers, EquipmentKind.SUIT, 670, 305);
        stage.enter(broadcaster, 310);
        stage.use(Handouts.class)
                .replace(Fields.of(
                        Map.of("equipmentIds", worn, "issuedOn", stage.daysAgo(310), "replaceBy", stage.daysAgo(-25))));
        issue(stage, broadcaster, "Trạm viễn thông", "Phạm Quang Vinh; Điện báo viên", EquipmentKind.GLOVES, 380, 15);
        issue(
                stage,
                broadcaster,
                "Trạm viễn thông",
                "Phạm Quang Vinh; Điện báo viên\nĐỗ Thu Trang; Trực máy",
                EquipmentKind.MONITOR,
                5,
                -725);
        List<UUID> gloves = issue(
                stage,
                cast.plasticsPlant(),
                "Dĩ An",
                "Võ Thị Sen; Thợ ép\nHuỳnh Văn Lộc; Thợ ép\nMai Thị Diệu; Thợ ép",
                EquipmentKind.GLOVES,
                100,
                -80);
        stage.enter(cast.plasticsPlant(), 20);
        stage.use(EquipmentChanges.class)
                .takeBack(
                        gloves.get(2),
                        Fields.of(Map.of("returnedOn", stage.daysAgo(20), "reason", "Chuyển sang tổ đóng gói.")));

        List.of(broadcaster, cast.plasticsPlant(), cast.hospital()).forEach(employer -> tell(stage, employer));
    }

    private static List<UUID> issue(
            Stage stage, Caller employer, String site, String workers, EquipmentKind kind, int issued, int due) {
        stage.enter(employer, issued);
        UUID siteId = stage.use(Sites.class)
                .search(site, Paging.first(1))
                .items()
                .get(0)
                .siteId();
        return stage.use(Handouts.class)
                .issue(
                        siteId,
                        Fields.of(Map.of(
                                "workers",
                                workers,
                                "kind",
                                kind,
                                "issuedOn",
                                stage.daysAgo(issued),
                                "replaceBy",
                                stage.daysAgo(due))));
    }

    private static void tell(Stage stage, Caller employer) {
        stage.enter(employer, 0);
        for (SurveyView survey : stage.use(Surveys.class)
                .search("", SurveyState.ISSUED, null, Paging.ALL)
                .items()) {
            int measured = (int) ChronoUnit.DAYS.between(survey.measuredOn(), stage.daysAgo(0));
            if (measured > UNTOLD_DAYS && survey.revises() == null) {
                stage.enter(employer, measured - DAYS_TO_TELL);
                stage.use(Disclosing.class)
                        .tellAt(
                                survey.siteId(),
                                Fields.of(Map.of(
                                        "surveyIds", survey.id(),
                                        "toldOn", stage.daysAgo(measured - DAYS_TO_TELL),
                                        "method",
                                                survey.verdict() == Verdict.COMPLIANT
                                                        ? DisclosureMethod.POSTED
                                                        : DisclosureMethod.MEETING)));
            }
        }
    }
}
