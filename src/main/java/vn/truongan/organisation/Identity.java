package vn.truongan.organisation;

import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.province.Province;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

/** Who an organisation says it is. Once that is confirmed, only the operator changes it. */
record Identity(
        String name, @Nullable String taxCode, @Nullable String province) {

    /** As the operator gives it, who may know no tax code, and need not place an authority. */
    static Identity read(Fields fields, OrganisationKind kind) {
        return new Identity(
                fields.text("name", 200),
                fields.has("taxCode") ? taxCode(fields, kind) : null,
                fields.has("province") || kind != OrganisationKind.AUTHORITY ? province(fields) : null);
    }

    /** As an organisation claims it for itself. */
    static Identity claimed(Fields fields, OrganisationKind kind) {
        return new Identity(fields.text("name", 200), taxCode(fields, kind), province(fields));
    }

    private static String taxCode(Fields fields, OrganisationKind kind) {
        String code = fields.read("taxCode", "", TaxCode::parse);
        // Every employer reads the directory of labs, so no personal number may get into it.
        if (kind != OrganisationKind.EMPLOYER && TaxCode.isPersonal(code)) {
            fields.reject("taxCode", Message.of("tax_code_households_only"));
        }
        return code;
    }

    private static String province(Fields fields) {
        return fields.oneOf("province", Province.all(), Province::code)
                .map(Province::code)
                .orElse("");
    }
}
