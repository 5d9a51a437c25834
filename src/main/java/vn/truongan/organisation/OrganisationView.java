package vn.truongan.organisation;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Standing;

/**
 * An organisation. A lab's report prints its address, phone and representative, as Mẫu số 04 does.
 *
 * @param taxCode may be a household's personal number; what others read takes {@link #publicTaxCode}
 * @param province the code of its head office's province
 */
public record OrganisationView(
        UUID id,
        OrganisationKind kind,
        String name,
        String address,
        @Nullable String phone,
        @Nullable String representative,
        @Nullable String taxCode,
        @Nullable String province,
        Standing standing) {

    public @Nullable String publicTaxCode() {
        return taxCode == null || TaxCode.isPersonal(taxCode) ? null : taxCode;
    }

    public @Nullable String provinceName() {
        return province == null ? null : Province.of(province).name();
    }

    public Caller actedForBy(Person person, Role role) {
        return new Caller(person, id, kind, name, role, standing);
    }
}
