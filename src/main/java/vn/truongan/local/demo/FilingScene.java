package vn.truongan.local.demo;

import java.time.LocalDate;
import java.time.Month;
import java.util.Map;
import java.util.UUID;
import vn.truongan.filing.FilingDecisions;
import vn.truongan.filing.Submissions;
import vn.truongan.input.Fields;
import vn.truongan.local.DemoAccount;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Tenant;

/** Yearly reports: accepted, late, returned and missing. */
final class FilingScene {
    private static final String HUNG_YEN = "33";

    private FilingScene() {}

    static void play(Stage stage, Cast cast) {
        Person person = new Person(DemoAccount.AUTHORITY.personSubject(), DemoAccount.AUTHORITY.fullName());
        stage.use(Tenant.class).identify(person);
        Caller officer = stage.use(Memberships.class).of(person).get(0);
        LocalDate today = stage.daysAgo(0);
        int lastYear = today.getYear() - 1;
        int newYear = today.getDayOfYear() - 1;

        UUID inTime = submit(stage, cast.broadcaster(), lastYear, newYear + 12);
        stage.enter(officer, newYear + 8);
        stage.use(FilingDecisions.class).accept(inTime);
        submit(stage, cast.mobileOperator(), lastYear, newYear);

        if (today.getMonthValue() >= Month.NOVEMBER.getValue()) {
            submit(stage, cast.hospital(), today.getYear(), 2);
            UUID incomplete = submit(stage, cast.broadcaster(), today.getYear(), 3);
            stage.enter(officer, 1);
            stage.use(FilingDecisions.class)
                    .sendBack(
                            incomplete,
                            Fields.of(
                                    Map.of(
                                            "reason",
                                            "Trạm Thái Bình có vị trí không đạt nhưng báo cáo chưa nêu biện pháp bảo vệ và việc khám sức khỏe.")));
        }
    }

    private static UUID submit(Stage stage, Caller employer, int year, int daysAgo) {
        stage.enter(employer, daysAgo);
        return stage.use(Submissions.class)
                .submit(Fields.of(Map.of("year", year, "province", HUNG_YEN)))
                .get(0)
                .id();
    }
}
