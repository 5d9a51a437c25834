package vn.truongan.site;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.province.Province;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * A site as the register has it.
 *
 * @param code what its employer calls it in its own books
 */
public record SiteView(
        UUID siteId,
        UUID employerId,
        String employerName,
        @Nullable String code,
        String name,
        Province province,
        String address,
        @Nullable Integer monthsBetween,
        LocalDate registeredOn,
        @Nullable LocalDate retiredOn,
        int version)
        implements AtSite {

    public boolean isRetired() {
        return retiredOn != null;
    }

    public SiteView requireInUse() {
        if (isRetired()) {
            throw Refusal.conflict(Message.of("site_is_retired", name));
        }
        return this;
    }

    public SiteDetails details() {
        return new SiteDetails(name, province.code(), address, code, monthsBetween);
    }

    SiteView with(Setting.Interval interval, @Nullable LocalDate retired) {
        return new SiteView(
                siteId,
                employerId,
                employerName,
                code,
                name,
                province,
                address,
                interval.months(),
                registeredOn,
                retired,
                version);
    }
}
