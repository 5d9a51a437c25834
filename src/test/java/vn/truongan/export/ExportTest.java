package vn.truongan.export;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Language;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExportTest {
    private static final String SITE = "=Xưởng; \"ép\"";
    private static final String SCAN = "%PDF-1.4 a scan";

    @Inject
    World world;

    Party employer;
    Party lab;
    String survey;
    Map<String, String> ofEmployer;

    @BeforeAll
    void exportAnEmployer() throws IOException {
        employer = world.newEmployer();
        lab = world.newLab();
        Api api = employer.api();
        String site = api.site(SITE);
        survey = api.survey(site, lab.api(), today(), Sheets.of("Press,E,27.12,70.123456789012,V/m"));
        lab.api().draft(api.order(site, lab.api()), today(), Sheets.of("Unissued,E,27.12,7,V/m"));
        Api other = world.otherEmployer.api();
        other.survey(other.site("Neighbour"), lab.api(), today(), Sheets.of("Their desk,E,27.12,7,V/m"));
        Visitor pages = employer.pages();
        pages.upload(
                pages.open("/sites/" + site + "/documents"),
                Map.of(),
                "bản vẽ?.pdf",
                SCAN.getBytes(StandardCharsets.UTF_8));
        expect(201, api.post("/reports", Map.of("year", today().getYear())));
        ofEmployer = unzip(pages.submit(pages.open("/settings/export"), Map.of())
                .response()
                .bodyAsBytes());
    }

    @Test
    void everyTableAndStoredFileIsExportedOrLeftOutForAReason() throws SQLException {
        Set<String> known = new HashSet<>(ExportPlan.LEFT_OUT.keySet());
        ExportPlan.TABLES.forEach(table -> known.add(table.table()));
        ExportPlan.FILES.forEach(files -> known.addAll(List.of(files.table(), files.table() + "." + files.content())));

        List<String> stored = new ArrayList<>();
        try (Connection superuser = world.superuserConnection();
                Statement statement = superuser.createStatement();
                ResultSet rows = statement.executeQuery("""
                        select table_name, case when data_type = 'bytea' then table_name || '.' || column_name else table_name end
                        from information_schema.columns join information_schema.tables using (table_schema, table_name)
                        where table_schema = 'public' and table_type = 'BASE TABLE'
                        """)) {
            while (rows.next()) {
                if (!ExportPlan.LEFT_OUT.containsKey(rows.getString(1))) {
                    stored.add(rows.getString(2));
                }
            }
        }

        assertThat(Set.copyOf(stored))
                .as("Add these to ExportPlan")
                .contains("site", "filing.pdf")
                .isSubsetOf(known);
    }

    @Test
    void anEmployerGetsItsRecordsAsASpreadsheetReadsThem() throws IOException {
        assertThat(column(ofEmployer, "sites", "name")).containsExactly("'" + SITE);
        assertThat(column(ofEmployer, "readings", "value")).containsExactly("70,123456789012");
        assertThat(column(ofEmployer, "results", "verdict")).containsExactly("EXCEEDED");
        assertThat(column(ofEmployer, "actions", "survey_id")).containsExactly(survey);
        assertThat(column(ofEmployer, "events", "kind")).contains("SURVEY_ISSUED", "RECORDS_EXPORTED");
        assertThat(ofEmployer.get("README.txt")).contains("sites.csv (1)", "yearly_pdf/ (1)", "survey_reports/ (1)");
        assertThat(ofEmployer).anySatisfy((name, content) -> {
            assertThat(name).matches("attached_files/[-\\w]+_bản vẽ_\\.pdf");
            assertThat(content).isEqualTo(SCAN);
        });
    }

    @Test
    void itHoldsNoDraftNoOriginalNoSecretAndNothingOfAnotherTenant() {
        assertThat(String.join("", ofEmployer.values()))
                .doesNotContain("Unissued", "Neighbour", "Their desk", "secret_hash", "passedOver");
        assertThat(ofEmployer.keySet())
                .noneMatch(name -> name.startsWith("original_files") || name.startsWith("instruments"));
        assertThat(ofEmployer.get("organisation.csv").lines()).hasSize(2);
    }

    @Test
    void aLabGetsItsOwnWorkButNotItsClientsRegister() throws IOException {
        Map<String, String> ofLab = unzip(lab.api().request().post("/export").asByteArray());

        assertThat(ofLab.get("readings.csv")).contains("Press", "Unissued", "Their desk");
        assertThat(ofLab.keySet())
                .filteredOn(name -> name.startsWith("original_files/"))
                .hasSize(3);
        assertThat(ofLab).containsKey("instruments.csv").doesNotContainKeys("sites.csv", "points.csv", "actions.csv");
    }

    @Test
    void itIsForTheAdminsOfEmployersAndLabs() {
        expect(403, world.member(employer.caller(), Role.EDITOR).api().request().post("/export"));
        expect(403, world.authority.api().request().post("/export"));
    }

    @Test
    void aLongTableGoesOnInFurtherFiles() throws IOException, SQLException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Archive archive = new Archive(bytes, Language.VIETNAMESE, 2);
        try (Connection serving = world.servingConnection(null);
                Statement statement = serving.createStatement();
                ResultSet rows = statement.executeQuery("select n from generate_series(-1, 2) n")) {
            archive.addTable("numbers", rows);
        }
        archive.finish();

        Map<String, String> files = unzip(bytes.toByteArray());
        assertThat(files).hasSize(2);
        assertThat(column(files, "numbers", "n")).containsExactly("-1", "0");
        assertThat(column(files, "numbers-2", "n")).containsExactly("1", "2");
    }

    private static List<String> column(Map<String, String> files, String table, String heading) throws IOException {
        CSVFormat format =
                CSVFormat.EXCEL.builder().setDelimiter(';').setHeader().get();
        try (CSVParser parser = CSVParser.parse(files.get(table + ".csv").substring(1), format)) {
            return parser.stream().map(row -> row.get(heading)).toList();
        }
    }

    private static Map<String, String> unzip(byte[] zip) throws IOException {
        Map<String, String> files = new HashMap<>();
        try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                files.put(entry.getName(), new String(entries.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }
}
