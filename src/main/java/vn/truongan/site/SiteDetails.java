package vn.truongan.site;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.intake.value.BadValue;
import vn.truongan.province.Province;
import vn.truongan.text.Message;

/** What an employer says of a site. */
public record SiteDetails(
        String name,

        @Schema(description = "Two-digit code", examples = "33")
        String province,

        String address,

        @Schema(description = "The employer's own code, unique among its sites") @Nullable
        String code,

        @Schema(description = "To measure more often than yearly: 1 to 12") @Nullable
        Integer monthsBetweenSurveys) {

    private static final int MOST_MONTHS = 12;

    public static SiteDetails read(Fields fields) {
        return new SiteDetails(
                fields.text("name", 200),
                fields.read(
                        "province",
                        "",
                        code -> Province.find(code)
                                .orElseThrow(() -> new BadValue(Message.of("site_unknown_province")))
                                .code()),
                fields.text("address", 300),
                fields.has("code") ? fields.text("code", 50) : null,
                fields.has("monthsBetweenSurveys") ? fields.wholeNumber("monthsBetweenSurveys", 1, MOST_MONTHS) : null);
    }
}
