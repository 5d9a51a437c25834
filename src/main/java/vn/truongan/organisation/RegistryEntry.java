package vn.truongan.organisation;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;

/** An organisation with all that has been decided about it. Only a lab has a notice or an eligibility. */
public record RegistryEntry(
        OrganisationView organisation,
        @Nullable EligibilityNotice notice,
        @Nullable Eligibility eligibility,
        boolean suspendedAsLab,
        Instant createdAt,
        int version) {

    public boolean isLab() {
        return organisation.kind() == OrganisationKind.LAB;
    }

    public boolean isWaiting() {
        return stands(Standing.UNVERIFIED) || (isLab() && notice == null && stands(Standing.VERIFIED));
    }

    public boolean hasOpenClaim() {
        return stands(Standing.UNVERIFIED) || stands(Standing.REFUSED);
    }

    public LocalDate registeredOn() {
        return LocalDate.ofInstant(createdAt, Formats.VIETNAM);
    }

    @Nullable
    Message citation() {
        return notice == null ? null : notice.citation();
    }

    /** For any of the forms that edit a part of it. */
    Map<String, Object> asFormValues() {
        Map<String, Object> values = new HashMap<>(notice == null ? Map.of() : notice.asFormValues());
        values.put("name", organisation.name());
        values.put("taxCode", requireNonNullElse(organisation.taxCode(), ""));
        values.put("province", requireNonNullElse(organisation.province(), ""));
        values.put("address", organisation.address());
        values.put("phone", requireNonNullElse(organisation.phone(), ""));
        values.put("representative", requireNonNullElse(organisation.representative(), ""));
        values.put("version", version);
        return values;
    }

    boolean stands(Standing standing) {
        return organisation.standing() == standing;
    }
}
