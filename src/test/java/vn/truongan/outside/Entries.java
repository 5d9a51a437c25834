package vn.truongan.outside;

import static vn.truongan.testing.Api.expect;

import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import vn.truongan.testing.Api;
import vn.truongan.testing.Sheets;

/** An employer's entries, through the API. */
public final class Entries {
    public static final byte[] REPORT = "%PDF-1.4 signed and stamped".getBytes(StandardCharsets.US_ASCII);

    private Entries() {}

    public static Response upload(Api employer, String site, LocalDate measuredOn, String number, String csv) {
        return employer.request()
                .queryParams("measuredOn", measuredOn.toString(), "labName", "Hoa Gạo", "reportNumber", number)
                .contentType(ContentType.BINARY)
                .body(csv.getBytes(StandardCharsets.UTF_8))
                .post("/sites/{id}/results", site);
    }

    public static String draft(Api employer, String site, LocalDate measuredOn, String... rows) {
        return expect(201, upload(employer, site, measuredOn, UUID.randomUUID().toString(), Sheets.of(rows)))
                .getString("id");
    }

    public static Response confirm(Api employer, String draft, byte[] report) {
        return employer.request().contentType(ContentType.BINARY).body(report).post("/surveys/{id}/confirm", draft);
    }

    public static String enter(Api employer, String site, LocalDate measuredOn, String... rows) {
        return expect(200, confirm(employer, draft(employer, site, measuredOn, rows), REPORT))
                .getString("id");
    }

    public static Response reject(Api authority, String entry) {
        return authority.post("/surveys/{id}/reject", Map.of("reason", "The report says 80"), entry);
    }
}
