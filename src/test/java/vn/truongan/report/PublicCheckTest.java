package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;

@PortalTest
class PublicCheckTest {

    @Inject
    World world;

    String survey;
    Printed report;

    @BeforeEach
    void issue() {
        Api employer = world.employer.api();
        survey = employer.survey(
                employer.site("Secret site"), world.lab.api(), today(), Sheets.of("Secret desk,E,27.12,70,V/m"));
        report = Printed.report(employer, survey);
    }

    @Test
    void anyoneWithTheCodeLearnsThePublicFactsAndNoMore() {
        Visitor.Page page = world.anonymous().visit(report.checkLink());

        assertThat(page.status()).isEqualTo(200);
        assertThat(page.response().header("Cache-Control")).isEqualTo("no-store");
        assertThat(page.text("main"))
                .contains(
                        report.number(),
                        world.lab.caller().organisationName(),
                        Formats.write(today(), Language.VIETNAMESE));
        assertThat(page.text("#standing h2")).isEqualTo("Báo cáo còn hiệu lực");
        assertThat(page.text("#verdict")).isEqualTo("Không đạt");
        assertThat(page.html().outerHtml())
                .doesNotContain("Secret", survey, world.employer.caller().organisationName());
    }

    @Test
    void itTellsOfAReplacementAndAWithdrawalButNotWhy() {
        String revision =
                Revisions.revise(world.lab.api(), survey, "Secret reason", Sheets.of("Secret desk,E,27.12,7,V/m"));
        String revisionLink = Printed.report(world.lab.api(), revision).checkLink() + "?lang=en";

        assertThat(world.anonymous().visit(report.checkLink() + "?lang=en").text("main"))
                .contains("This report was replaced", "no longer stands")
                .doesNotContain("Secret");
        assertThat(world.anonymous().visit(revisionLink).text("#standing h2")).isEqualTo("This report stands");

        world.lab.api().withdraw(revision);
        assertThat(world.anonymous().visit(revisionLink).text("main"))
                .contains("This report was withdrawn", "no longer stands")
                .doesNotContain("Wrong probe");
    }

    @Test
    void theCodeCanBeTypedEvenByAForeignTenant() {
        assertThat(world.anonymous().visit("/check").html().select("form input[name=code]"))
                .hasSize(1);
        String typed = report.code().toLowerCase(Locale.ROOT).replace('-', '+');

        assertThat(world.otherEmployer.pages().visit("/check?code=" + typed).text("h1"))
                .contains(report.number());
    }

    @Test
    void aWrongCodeIsNotFoundAndStaysInTheForm() {
        Map.of("0000-0000-0000-0000", "No report has this code", "12345", "exactly 16")
                .forEach((code, help) -> {
                    Visitor.Page page = world.anonymous().visit("/check/" + code + "?lang=en");
                    assertThat(page.status()).isEqualTo(404);
                    assertThat(page.text(".fault")).contains(help);
                    assertThat(page.html().select("input[name=code]").val()).isEqualTo(code);
                });
    }

    @Test
    void rowSecurityOpensOneRowToTheCodeUntilTheTransactionEnds() throws SQLException {
        try (Connection serving = world.servingConnection(null);
                Statement statement = serving.createStatement()) {
            String hash = CheckCode.parse(report.code()).orElseThrow().hash();
            statement.execute("select set_config('truongan.report_code', '" + hash + "', true)");

            assertThat(Stream.of("report_check", "issued_report", "survey", "organisation")
                            .map(table -> rows(statement, table)))
                    .containsExactly(1, 0, 0, 0);
            serving.commit();
            assertThat(rows(statement, "report_check")).isZero();
        }
        try (Connection serving = world.servingConnection(world.otherLab.id());
                Statement statement = serving.createStatement()) {
            assertThat(rows(statement, "issued_report where survey_id = '" + survey + "'"))
                    .isZero();
        }
    }

    @Test
    void notEvenItsLabCanAlterAReport() throws SQLException {
        for (String change : List.of(
                "update issued_report set pdf = ''",
                "delete from issued_report",
                "update report_check set state = 'ISSUED'",
                "delete from report_check")) {
            try (Connection serving = world.servingConnection(world.lab.id());
                    Statement statement = serving.createStatement()) {
                assertThatThrownBy(() -> statement.execute(change)).hasMessageContaining("permission denied");
            }
        }
    }

    private static int rows(Statement statement, String from) {
        try (ResultSet count = statement.executeQuery("select count(*) from " + from)) {
            count.next();
            return count.getInt(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
