package vn.truongan.local.demo;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.local.DemoAccount;
import vn.truongan.member.Invitations;
import vn.truongan.member.Joining;
import vn.truongan.organisation.DecisionKind;
import vn.truongan.organisation.Decisions;
import vn.truongan.organisation.Enrolment;
import vn.truongan.organisation.NoticeScope;
import vn.truongan.organisation.Registry;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;

/** The demo's organisations, each as its admin. All are invented, and their tax codes begin with 99. */
record Cast(
        Caller broadcaster, Caller plasticsPlant, Caller hospital, Caller mobileOperator, Lab northLab, Lab southLab) {

    record Lab(Caller technician, UUID instrumentId) {}

    private record Office(String name, String address, String province) {

        Map<String, Object> of(OrganisationKind kind, Map<String, ?> more) {
            Map<String, Object> details = new HashMap<>(more);
            details.putAll(Map.of("kind", kind, "name", name, "address", address, "province", province));
            return details;
        }
    }

    private static final int FOUNDED_DAYS_AGO = 1090;

    static Cast assemble(Stage stage) {
        admit(stage, Caller.PORTAL.organisationId(), person(DemoAccount.OPERATOR));
        authority(
                stage,
                new Office("Cơ quan y tế Hưng Yên (hư cấu)", "Phường Phố Hiến, Hưng Yên", "33"),
                DemoAccount.AUTHORITY);
        authority(
                stage,
                new Office("Cơ quan y tế TP. Hồ Chí Minh (hư cấu)", "Phường Bến Thành, TP. Hồ Chí Minh", "79"),
                DemoAccount.AUTHORITY_2);
        return new Cast(
                withClient(
                        stage,
                        DemoAccount.EMPLOYER,
                        employer(
                                stage,
                                new Office(
                                        "Công ty Phát thanh và Viễn thông Sông Trà", "Phường Trần Lãm, Hưng Yên", "33"),
                                "9900013706",
                                person(DemoAccount.EMPLOYER))),
                withClient(
                        stage,
                        DemoAccount.EMPLOYER_2,
                        employer(
                                stage,
                                new Office("Công ty Nhựa Hạc Trắng", "Phường Dĩ An, TP. Hồ Chí Minh", "79"),
                                "9900027402",
                                person(DemoAccount.EMPLOYER_2))),
                employer(
                        stage,
                        new Office("Bệnh viện Phục hồi chức năng Nhãn Lồng", "Phường Sơn Nam, Hưng Yên", "33"),
                        "9900041100",
                        new Person("demo-hospital", "Bùi Thanh Mai")),
                employer(
                        stage,
                        new Office("Công ty Di động Cánh Diều", "Phường Cầu Giấy, Hà Nội", "01"),
                        "9900054808",
                        new Person("demo-mobile", "Ngô Gia Huy")),
                lab(
                        stage,
                        new Office("Trung tâm Quan trắc Bạch Yến", "Phường Hai Bà Trưng, Hà Nội", "01"),
                        Map.of("taxCode", "9900068504", "phone", "024 0000 2041", "representative", "Đặng Minh Châu"),
                        "BY",
                        DemoAccount.LAB),
                lab(
                        stage,
                        new Office("Phòng thử nghiệm Sếu Đỏ", "Phường Tân Bình, TP. Hồ Chí Minh", "79"),
                        Map.of("taxCode", "9900082202", "phone", "028 0000 0877", "representative", "Lâm Quốc Thịnh"),
                        "SD",
                        DemoAccount.LAB_2));
    }

    private static void authority(Stage stage, Office office, DemoAccount account) {
        Map<String, ?> details = office.of(OrganisationKind.AUTHORITY, Map.of("provinces", office.province()));
        withClient(stage, account, found(stage, details, person(account)));
    }

    private static Caller employer(Stage stage, Office office, String taxCode, Person admin) {
        return found(stage, office.of(OrganisationKind.EMPLOYER, Map.of("taxCode", taxCode)), admin);
    }

    private static Lab lab(Stage stage, Office office, Map<String, ?> details, String code, DemoAccount account) {
        Caller technician =
                withClient(stage, account, found(stage, office.of(OrganisationKind.LAB, details), person(account)));
        approve(stage, technician.organisationId(), code);
        stage.enter(technician, FOUNDED_DAYS_AGO);
        Meters meters = new Meters(stage, technician, code);
        UUID instrument = meters.allPurpose(FOUNDED_DAYS_AGO);
        meters.handHeld();
        return new Lab(technician, instrument);
    }

    private static void approve(Stage stage, UUID labId, String code) {
        stage.enter(Caller.PORTAL, FOUNDED_DAYS_AGO);
        Map<String, ?> notice = Map.of(
                "noticeNumber",
                "15/TB-" + code,
                "noticeIssuer",
                "Cơ quan y tế (hư cấu)",
                "noticePublishedOn",
                stage.daysAgo(FOUNDED_DAYS_AGO + 60),
                "noticeScope",
                NoticeScope.COVERS_RADIO,
                "version",
                stage.use(Registry.class).profile(labId).entry().version());
        stage.use(Decisions.class).decide(labId, DecisionKind.APPROVE, Fields.of(notice));
    }

    private static Caller found(Stage stage, Map<String, ?> details, Person admin) {
        stage.enter(Caller.PORTAL, FOUNDED_DAYS_AGO);
        return admit(stage, stage.use(Enrolment.class).create(Fields.of(details)), admin);
    }

    private static Caller admit(Stage stage, UUID organisationId, Person admin) {
        stage.enter(Caller.PORTAL, FOUNDED_DAYS_AGO);
        String secret = stage.use(Invitations.class).inviteAdmin(organisationId).secret();
        stage.use(Tenant.class).identify(admin);
        return stage.use(Joining.class).accept(secret);
    }

    /** Adds the API client that has the same name as the admin who has just joined. */
    private static Caller withClient(Stage stage, DemoAccount account, Caller admin) {
        Person client = new Person(account.clientSubject().orElseThrow(), "API " + account.login());
        stage.use(Memberships.class).addApiClient(admin.colleague(client, Role.ADMIN));
        return admin;
    }

    private static Person person(DemoAccount account) {
        return new Person(account.personSubject(), account.fullName());
    }
}
