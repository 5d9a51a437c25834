package vn.truongan.status;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;

/** What a query selects of a site {@code s}, its status {@code t} and its employer {@code e} for a list. */
public record SiteRow(
        UUID id,
        @Nullable String code,
        String name,
        String province,
        String address,
        String employerName,
        Exposure exposure,
        boolean declared,
        @Nullable LocalDate nextDueOn,
        @Nullable DueReason dueReason) {

    /** The HQL expression that makes one. */
    public static final String SELECTED = """
            new vn.truongan.status.SiteRow(
                s.id, s.code, s.name, s.province, s.address, e.name, t.exposure, t.declared, t.nextDueOn, t.dueReason)
            """;

    public SiteSummary on(LocalDate day) {
        return new SiteSummary(
                id,
                code,
                name,
                Province.of(province),
                address,
                employerName,
                exposure,
                declared,
                nextDueOn,
                dueReason,
                Schedule.ofAny(nextDueOn, day));
    }
}
