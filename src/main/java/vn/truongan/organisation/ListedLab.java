package vn.truongan.organisation;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;

/** What an employer needs to choose a lab. */
@Schema(name = "Lab")
public record ListedLab(
        UUID id,
        String name,
        String address,
        @Nullable String province,
        @Nullable String phone,
        @Nullable String representative,
        EligibilityNotice notice) {

    static ListedLab of(RegistryEntry entry) {
        OrganisationView lab = entry.organisation();
        return new ListedLab(
                lab.id(),
                lab.name(),
                lab.address(),
                lab.province(),
                lab.phone(),
                lab.representative(),
                requireNonNull(entry.notice()));
    }

    public String provinceName() {
        return province == null ? "" : Province.of(province).name();
    }
}
