package vn.truongan.usability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import java.util.List;
import java.util.Map;
import vn.truongan.local.DemoAccount;
import vn.truongan.report.Printed;
import vn.truongan.testing.Api;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;

/** Brings about the pages that no link in the demo leads to, and keeps those that only answer a form. */
final class RarePages {

    private final Api employer;
    private final Api lab;
    private final Api authority;
    private final List<Page> answers;
    private final String site;
    private final String batch;

    RarePages(String url, String loginUrl, List<Page> answers) {
        this.employer = new Api(url, loginUrl, DemoAccount.EMPLOYER.login(), DemoAccount.PASSWORD);
        this.lab = new Api(url, loginUrl, DemoAccount.LAB.login(), DemoAccount.PASSWORD);
        this.authority = new Api(url, loginUrl, DemoAccount.AUTHORITY.login(), DemoAccount.PASSWORD);
        this.answers = answers;
        this.site = employer.site("Trạm có những trang hiếm gặp");
        employer.point(site, "Bàn trực", 60, employer.transmitter(site, 27.12, 27.12));
        Map<String, ?> many = Map.of(
                "scope", "LISTED", "siteIds", List.of(site), "labId", lab.organisationId(), "timing", "DUE_DATES");
        this.batch = expect(201, employer.post("/orders/many", many)).getString("id");
    }

    List<String> ofAnyone(Visitor visitor) {
        keep(404, visitor.visit("/no-such-page"));
        keep(404, visitor.visit("/check?code=nonsense"));
        keep(413, visitor.visit("/too-large"));
        keep(200, visitor.visit("/sign-in"));
        keep(200, visitor.visit("/sign-up?prompt=create"));
        String survey = employer.survey(employer.site("Trạm có báo cáo"), lab, today(), Sheets.thaiBinh());
        return List.of(
                "/", Printed.of(lab.get("/surveys/{id}/report.pdf", survey)).checkLink());
    }

    List<String> ofEmployer(Visitor visitor) {
        String spare = employer.point(site, "Vị trí đã bỏ", 60);
        String retirement = expect(
                        200, employer.post("/sites/{site}/points/{id}/retire", Map.of("reason", "Đã dỡ"), site, spare))
                .getString("id");
        keep(422, visitor.submit(visitor.open("/sites/new"), Map.of()));
        keep(200, visitor.submit(visitor.open("/calendar/feeds"), Map.of()));
        keep(
                200,
                visitor.submit(
                        visitor.open("/settings/credentials/new"), Map.of("label", "Kịch bản", "role", "VIEWER")));
        keep(
                200,
                visitor.submit(
                        visitor.open("/orders/many"),
                        Map.of("scope", "MATCHING", "timing", "DUE_DATES", "labId", lab.organisationId())));
        Page invited = keep(
                200,
                visitor.submit(
                        visitor.open("/settings/invitations/new"), Map.of("invitee", "Đồng nghiệp", "role", "VIEWER")));
        String register = "Site,Province,Address,Transmitter,Frequency (MHz),%s\nTrạm mới,33,Phố Hiến,FM,98,40";
        return List.of(
                invited.text("#invitation"),
                upload(visitor, "/sites/" + site + "/documents", "%PDF-1.4"),
                upload(visitor, "/sites/import", register.formatted("Power (W)")),
                upload(visitor, "/sites/import", register.formatted("Power")),
                visitor.open("/declarations/" + retirement + "/restore").url(),
                visitor.open("/orders/" + batch + "/batch").url(),
                visitor.open("/orders/reassign").url());
    }

    List<String> ofLab(Visitor visitor) {
        String order = "/orders/" + employer.order(employer.site("Trạm có tệp chưa rõ"), lab);
        Map<String, ?> visit = Map.of(
                "measuredOn", today(), "instrumentId", lab.read("/instruments").getString("items[0].id"));
        keep(
                422,
                visitor.upload(
                        visitor.open(order),
                        visit,
                        "a.csv",
                        Sheets.of("Bàn,E,27.12,-1,V/m").getBytes(UTF_8)));
        return List.of(
                visitor.upload(visitor.open(order), visit, "a.csv", "Point;Frequency (MHz);E\nBàn;27;1".getBytes(UTF_8))
                        .url(),
                visitor.open("/orders/" + batch + "/batch").url());
    }

    List<String> ofAuthority(Visitor visitor) {
        Map<String, ?> directive = Map.of(
                "kind",
                "MEASURE_MORE_OFTEN",
                "months",
                6,
                "text",
                "Đo hai lần mỗi năm",
                "deadline",
                today().toString());
        String id = expect(201, authority.post("/sites/{id}/reviews", directive, site))
                .getString("id");
        expect(200, authority.post("/directives/{id}/close", Map.of("text", "Đã nắm được"), id));
        return List.of(visitor.open("/directives/" + id).url());
    }

    /** The operator signs a company up as well, and so meets an empty organisation and the choice between two. */
    List<String> ofNewcomer(Visitor visitor) {
        Map<String, ?> company = Map.of(
                "kind",
                "EMPLOYER",
                "name",
                "Công ty Mới",
                "taxCode",
                "0100233488",
                "province",
                "33",
                "address",
                "Mỹ Hào",
                "phone",
                "0221 000 000",
                "representative",
                "Người Đại Diện");
        Page home = visitor.submit(visitor.visit("/sign-up"), company);
        return List.of("/sign-up", "/sign-in", home.url());
    }

    private static String upload(Visitor visitor, String form, String content) {
        return visitor.upload(
                        visitor.open(form),
                        Map.of(),
                        content.startsWith("%PDF") ? "a.pdf" : "a.csv",
                        content.getBytes(UTF_8))
                .url();
    }

    private Page keep(int status, Page page) {
        assertThat(page.status()).as("%s: %s", page.url(), page.text("main")).isEqualTo(status);
        answers.add(page);
        return page;
    }
}
