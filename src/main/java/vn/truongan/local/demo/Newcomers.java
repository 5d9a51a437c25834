package vn.truongan.local.demo;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import vn.truongan.input.Fields;
import vn.truongan.member.Invitations;
import vn.truongan.member.Joining;
import vn.truongan.organisation.Founding;
import vn.truongan.organisation.Organisations;
import vn.truongan.site.TransmitterKind;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;

/** Organisations that have signed themselves up and wait for a decision, and an employer's colleagues. */
final class Newcomers {

    private Newcomers() {}

    static void play(Stage stage, Cast cast) {
        Caller clinic = signUp(
                stage,
                6,
                new Person("demo-clinic", "Tạ Thu Hiền"),
                OrganisationKind.EMPLOYER,
                "Phòng khám Đông y Sen Hồng",
                "9900095917");
        new SiteStory(
                        stage,
                        clinic,
                        cast.northLab(),
                        6,
                        new SiteStory.Place("Phòng điều trị Sen Hồng", "33", "Phường Mỹ Hào"))
                .transmitter(TransmitterKind.SHORT_WAVE_DIATHERMY, "Máy điều trị sóng ngắn", 27.12, 27.12, 300)
                .nearPoint("Ghế kỹ thuật viên", 120, 2)
                .ordered(-9);
        signUp(
                stage,
                4,
                new Person("demo-new-lab", "Hồ Việt Dũng"),
                OrganisationKind.LAB,
                "Trung tâm Môi trường lao động Cò Trắng",
                "9900109609");
        // A ward gives its hospital's tax code, which leaves the operator a dispute.
        stage.enter(cast.hospital(), 2);
        String held = requireNonNull(stage.use(Organisations.class).own().taxCode());
        signUp(
                stage,
                2,
                new Person("demo-ward", "Lưu Đình Phúc"),
                OrganisationKind.EMPLOYER,
                "Khoa Điện trị liệu Nhãn Lồng",
                held);

        admit(stage, cast.broadcaster(), new Person("demo-engineer", "Đinh Công Sơn"), Role.EDITOR);
        admit(stage, cast.broadcaster(), new Person("demo-union", "Mạc Thị Lan"), Role.VIEWER);
    }

    private static Caller signUp(
            Stage stage, int daysAgo, Person founder, OrganisationKind kind, String name, String taxCode) {
        stage.enter(Caller.PORTAL, daysAgo);
        stage.use(Tenant.class).identify(founder);
        return stage.use(Founding.class)
                .found(Fields.of(Map.of(
                        "kind",
                        kind,
                        "name",
                        name,
                        "taxCode",
                        taxCode,
                        "province",
                        "33",
                        "address",
                        "Phường Mỹ Hào, Hưng Yên",
                        "phone",
                        "0221 000 010" + daysAgo,
                        "representative",
                        founder.name())));
    }

    private static void admit(Stage stage, Caller admin, Person colleague, Role role) {
        stage.enter(admin, 400);
        String secret = stage.use(Invitations.class)
                .invite(Fields.of(Map.of("invitee", colleague.name(), "role", role)))
                .secret();
        stage.use(Tenant.class).identify(colleague);
        stage.use(Joining.class).accept(secret);
    }
}
