package vn.truongan.local.demo;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.local.DemoAccount;
import vn.truongan.organisation.Invitations;
import vn.truongan.organisation.Organisations;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;

/** The demo's organisations, each as its admin. All are invented. */
record Cast(
        Caller broadcaster, Caller plasticsPlant, Caller hospital, Caller mobileOperator, Lab northLab, Lab southLab) {

    record Lab(Caller technician, UUID instrumentId) {}

    private static final int FOUNDED_DAYS_AGO = 1090;

    static Cast assemble(Stage stage) {
        admit(stage, Caller.PORTAL.organisationId(), person(DemoAccount.OPERATOR));
        found(
                stage,
                OrganisationKind.AUTHORITY,
                "Cơ quan y tế Hưng Yên (hư cấu)",
                "Phường Phố Hiến, Hưng Yên",
                List.of("33"),
                DemoAccount.AUTHORITY);
        found(
                stage,
                OrganisationKind.AUTHORITY,
                "Cơ quan y tế TP. Hồ Chí Minh (hư cấu)",
                "Phường Bến Thành, TP. Hồ Chí Minh",
                List.of("79"),
                DemoAccount.AUTHORITY_2);
        return new Cast(
                employer(
                        stage,
                        "Công ty Phát thanh và Viễn thông Sông Trà",
                        "Phường Trần Lãm, Hưng Yên",
                        people(DemoAccount.EMPLOYER)),
                employer(
                        stage,
                        "Công ty Nhựa Hạc Trắng",
                        "Phường Dĩ An, TP. Hồ Chí Minh",
                        people(DemoAccount.EMPLOYER_2)),
                employer(
                        stage,
                        "Bệnh viện Phục hồi chức năng Nhãn Lồng",
                        "Phường Sơn Nam, Hưng Yên",
                        List.of(new Person("demo-hospital", "Bùi Thanh Mai"))),
                employer(
                        stage,
                        "Công ty Di động Cánh Diều",
                        "Phường Cầu Giấy, Hà Nội",
                        List.of(new Person("demo-mobile", "Ngô Gia Huy"))),
                lab(
                        stage,
                        "Trung tâm Quan trắc Bạch Yến",
                        "Phường Hai Bà Trưng, Hà Nội",
                        "024 0000 2041",
                        "Đặng Minh Châu",
                        "BY",
                        DemoAccount.LAB),
                lab(
                        stage,
                        "Phòng thử nghiệm Sếu Đỏ",
                        "Phường Tân Bình, TP. Hồ Chí Minh",
                        "028 0000 0877",
                        "Lâm Quốc Thịnh",
                        "SD",
                        DemoAccount.LAB_2));
    }

    private static Caller employer(Stage stage, String name, String address, List<Person> admins) {
        return found(stage, Map.of("kind", OrganisationKind.EMPLOYER, "name", name, "address", address), admins);
    }

    private static Lab lab(
            Stage stage,
            String name,
            String address,
            String phone,
            String representative,
            String code,
            DemoAccount account) {
        Map<String, ?> details = Map.of(
                "kind", OrganisationKind.LAB,
                "name", name,
                "address", address,
                "phone", phone,
                "representative", representative);
        Caller technician = found(stage, details, people(account));
        Meters meters = new Meters(stage, technician, code);
        UUID instrument = meters.allPurpose(FOUNDED_DAYS_AGO);
        meters.handHeld();
        return new Lab(technician, instrument);
    }

    private static Caller found(
            Stage stage,
            OrganisationKind kind,
            String name,
            String address,
            List<String> provinces,
            DemoAccount account) {
        return found(
                stage, Map.of("kind", kind, "name", name, "address", address, "provinces", provinces), people(account));
    }

    private static Caller found(Stage stage, Map<String, ?> details, List<Person> admins) {
        stage.enter(Caller.PORTAL, FOUNDED_DAYS_AGO);
        Caller first = admit(stage, stage.use(Organisations.class).create(Fields.of(details)), admins.get(0));
        for (Person other : admins.subList(1, admins.size())) {
            stage.use(Memberships.class)
                    .add(new Caller(other, first.organisationId(), first.kind(), first.organisationName(), Role.ADMIN));
        }
        return first;
    }

    private static Caller admit(Stage stage, UUID organisationId, Person admin) {
        stage.enter(Caller.PORTAL, FOUNDED_DAYS_AGO);
        String secret = stage.use(Invitations.class).inviteAdmin(organisationId);
        stage.use(Tenant.class).identify(admin);
        return stage.use(Invitations.class).accept(secret);
    }

    /** The person, then the API client of the same name. */
    private static List<Person> people(DemoAccount account) {
        Stream<Person> client =
                account.clientSubject().stream().map(subject -> new Person(subject, "API " + account.login()));
        return Stream.concat(Stream.of(person(account)), client).toList();
    }

    private static Person person(DemoAccount account) {
        return new Person(account.personSubject(), account.fullName());
    }
}
