package vn.truongan.site;

import java.time.LocalDate;
import java.util.UUID;
import vn.truongan.audit.AtSite;
import vn.truongan.province.Province;

public record SiteView(
        UUID siteId,
        UUID employerId,
        String employerName,
        String name,
        Province province,
        String address,
        LocalDate registeredOn,
        int version)
        implements AtSite {

    SiteDetails details() {
        return new SiteDetails(name, province.code(), address);
    }
}
