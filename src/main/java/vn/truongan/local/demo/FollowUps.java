package vn.truongan.local.demo;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import vn.truongan.action.ActionNeed;
import vn.truongan.action.ActionState;
import vn.truongan.action.ActionView;
import vn.truongan.action.ActionWork;
import vn.truongan.action.Actions;
import vn.truongan.action.EntryKind;
import vn.truongan.declaration.Restrictions;
import vn.truongan.declaration.Retirements;
import vn.truongan.input.Fields;
import vn.truongan.local.DemoAccount;
import vn.truongan.review.Answering;
import vn.truongan.review.DossierVisits;
import vn.truongan.review.InternalNotes;
import vn.truongan.review.ReviewKind;
import vn.truongan.review.Reviewing;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.Sites;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Tenant;

/** What employers did about their exceedances, and what the authority of Hưng Yên asked of them. */
final class FollowUps {

    private FollowUps() {}

    static void play(Stage stage, Cast cast) {
        mendWelder(stage, cast.plasticsPlant());
        declare(stage, cast.mobileOperator());
        review(stage, cast);
        Stream.of(cast.broadcaster(), cast.plasticsPlant(), cast.hospital())
                .forEach(employer -> examine(stage, employer));
    }

    private static void mendWelder(Stage stage, Caller plant) {
        stage.enter(plant, 43);
        UUID action = openAction(stage, "Dĩ An").id();
        stage.use(ActionWork.class)
                .record(
                        action,
                        EntryKind.PROTECTIVE_STEP,
                        Fields.of(Map.of(
                                "description",
                                "Dừng máy ép số 2, rào bán kính 2 m và chuyển hai công nhân sang máy số 1.",
                                "doneOn",
                                stage.daysAgo(43))),
                        List.of());
        stage.enter(plant, 40);
        stage.use(ActionWork.class)
                .plan(
                        action,
                        Fields.of(Map.of(
                                "cause",
                                "Tấm chắn điện cực bị tháo khi thay khuôn và không được lắp lại.",
                                "lastingFix",
                                "Lắp tấm chắn mới có khóa liên động.",
                                "assignee",
                                "Tổ cơ điện",
                                "fixBy",
                                stage.daysAgo(6))));
    }

    /** Those exposed in exceedances that have ended. The open ones are left as tasks. */
    private static void examine(Stage stage, Caller employer) {
        stage.enter(employer, 0);
        for (ActionView action : stage.use(Actions.class)
                .search("", ActionState.CLOSED, ActionNeed.HEALTH_CHECK, Paging.ALL)
                .items()) {
            LocalDate day = requireNonNull(action.closedOn());
            stage.enter(employer, (int) ChronoUnit.DAYS.between(day, stage.daysAgo(0)));
            stage.use(ActionWork.class)
                    .record(
                            action.id(),
                            EntryKind.HEALTH_CHECK,
                            Fields.of(Map.of(
                                    "workers",
                                    2,
                                    "doneOn",
                                    day,
                                    "description",
                                    "Khám tại phòng khám bệnh nghề nghiệp; không ai cần theo dõi thêm.")),
                            List.of());
        }
    }

    private static void declare(Stage stage, Caller operator) {
        stage.enter(operator, 55);
        ActionView roof = openAction(stage, "Mỹ Hào");
        stage.use(Restrictions.class)
                .restrict(
                        roof.siteId(),
                        roof.pointId(),
                        Fields.of(
                                Map.of(
                                        "minutesPerDay",
                                        20,
                                        "reason",
                                        "Mỗi lượt lên mái tối đa 20 phút; việc dài hơn phải tắt phát từ trung tâm điều hành.")));
        stage.enter(operator, 12);
        UUID mast = site(stage, "Vũng Tàu");
        stage.use(Retirements.class)
                .retire(
                        mast,
                        RegisterPart.SITE,
                        mast,
                        Fields.of(Map.of("reason", "Hết hợp đồng thuê mái; trạm đã tháo dỡ.")));
    }

    private static void review(Stage stage, Cast cast) {
        stage.use(Tenant.class)
                .identify(new Person(DemoAccount.AUTHORITY.personSubject(), DemoAccount.AUTHORITY.fullName()));
        Caller officer = stage.use(Memberships.class)
                .of(stage.use(Tenant.class).person().orElseThrow())
                .get(0);

        stage.enter(officer, 25);
        issue(
                stage,
                "Tiền Hải",
                Map.of(
                        "kind",
                        ReviewKind.MEASURE_AGAIN,
                        "deadline",
                        stage.daysAgo(4),
                        "text",
                        "Cơ sở đã quá hạn quan trắc. Đề nghị đo lại toàn bộ các vị trí."));
        issue(stage, "Vật lý trị liệu", Map.of("kind", ReviewKind.ACCEPTANCE, "text", "Đã khắc phục và đo lại đạt."));
        UUID question = issue(
                stage,
                "Diêm Điền",
                Map.of(
                        "kind",
                        ReviewKind.INFORMATION,
                        "deadline",
                        stage.daysAgo(10),
                        "text",
                        "Vì sao nhà phối hợp anten chưa được đo từ trường?"));
        stage.use(InternalNotes.class)
                .add(site(stage, "Tiền Hải"), Fields.of(Map.of("text", "Đưa vào kế hoạch kiểm tra quý tới.")));

        stage.enter(cast.broadcaster(), 14);
        stage.use(Answering.class)
                .answer(
                        question,
                        Fields.of(Map.of(
                                "text",
                                "Hôm đo, đầu đo từ trường đang đi hiệu chuẩn. Chúng tôi sẽ đặt lịch đo bổ sung.")),
                        List.of());
    }

    private static UUID issue(Stage stage, String siteName, Map<String, ?> demand) {
        UUID site = site(stage, siteName);
        stage.use(DossierVisits.class).note(site);
        return stage.use(Reviewing.class).issue(site, Fields.of(demand));
    }

    private static ActionView openAction(Stage stage, String siteName) {
        return stage.use(Actions.class)
                .search(siteName, ActionState.OPEN, null, Paging.first(1))
                .items()
                .get(0);
    }

    private static UUID site(Stage stage, String name) {
        return stage.use(Sites.class)
                .search(name, Paging.first(1))
                .items()
                .get(0)
                .siteId();
    }
}
