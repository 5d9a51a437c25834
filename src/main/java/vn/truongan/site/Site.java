package vn.truongan.site;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.regulation.Names;
import vn.truongan.storage.SearchText;

@Entity
class Site {

    @Id
    private UUID id;

    private UUID employerId;
    private @Nullable String code;

    @Column
    private @Nullable String codeKey;

    private String name;
    private String province;
    private String address;

    @Column(nullable = false)
    private String search;

    private @Nullable Integer monthsBetween;
    private LocalDate registeredOn;
    private @Nullable LocalDate retiredOn;

    @Version
    private int version;

    Site() {}

    Site(UUID id, UUID employerId, SiteDetails details, LocalDate registeredOn) {
        this.id = id;
        this.employerId = employerId;
        this.registeredOn = registeredOn;
        describe(details);
    }

    final void describe(SiteDetails details) {
        code = details.code();
        codeKey = code == null ? null : Names.key(code);
        name = details.name();
        province = details.province();
        address = details.address();
        monthsBetween = details.monthsBetweenSurveys();
        search = SearchText.of(name, address, Province.of(province).fullName(), requireNonNullElse(code, ""));
    }

    void retire(@Nullable LocalDate day) {
        retiredOn = day;
    }

    SiteView view(String employerName) {
        return new SiteView(
                id,
                employerId,
                employerName,
                code,
                name,
                Province.of(province),
                address,
                monthsBetween,
                registeredOn,
                retiredOn,
                version);
    }
}
