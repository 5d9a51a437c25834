package vn.truongan.organisation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;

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

    boolean stands(Standing standing) {
        return organisation.standing() == standing;
    }
}
