package vn.truongan.oversight;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import vn.truongan.province.Province;
import vn.truongan.site.SiteMoved;
import vn.truongan.site.SiteView;
import vn.truongan.status.Exposure;
import vn.truongan.storage.SearchText;

@Entity
@Immutable
class SiteMove {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private String siteName;
    private String employerName;

    @Column(updatable = false)
    private String search;

    private String fromProvince;
    private String toProvince;

    @Enumerated(EnumType.STRING)
    private Exposure exposure;

    private Instant movedAt;

    SiteMove() {}

    SiteMove(SiteMoved move, Exposure exposure, Instant now) {
        SiteView site = move.site();
        this.id = UUID.randomUUID();
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.siteName = site.name();
        this.employerName = site.employerName();
        this.search = SearchText.of(siteName, employerName);
        this.fromProvince = site.province().code();
        this.toProvince = move.to().code();
        this.exposure = exposure;
        this.movedAt = now;
    }

    SiteMoves.Move view() {
        return new SiteMoves.Move(
                siteName, employerName, Province.of(fromProvince), Province.of(toProvince), exposure, movedAt);
    }
}
