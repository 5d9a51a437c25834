package vn.truongan.order;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.site.SiteView;
import vn.truongan.storage.SearchText;

@Entity
@DynamicUpdate
class MeasurementOrder {

    @Id
    private UUID id;

    private UUID employerId;
    private UUID siteId;
    private UUID labId;
    private String employerName;
    private String siteName;
    private String siteAddress;
    private String labName;

    @Column(nullable = false)
    private String search;

    private LocalDate plannedOn;
    private @Nullable String note;

    @Enumerated(EnumType.STRING)
    private OrderState state;

    private @Nullable String reason;
    private Instant placedAt;

    MeasurementOrder() {}

    MeasurementOrder(
            UUID id, SiteView site, OrganisationView lab, LocalDate plannedOn, @Nullable String note, Instant now) {
        this.id = id;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.labId = lab.id();
        this.employerName = site.employerName();
        this.siteName = site.name();
        this.siteAddress = site.address() + ", " + site.province().name();
        this.labName = lab.name();
        this.search = SearchText.of(siteName, siteAddress, employerName, labName);
        this.plannedOn = plannedOn;
        this.note = note;
        this.state = OrderState.REQUESTED;
        this.placedAt = now;
    }

    void become(OrderState next, @Nullable String why) {
        state = next;
        reason = why;
    }

    void moveTo(LocalDate day) {
        plannedOn = day;
    }

    OrderView view() {
        return new OrderView(
                id,
                employerId,
                employerName,
                siteId,
                siteName,
                siteAddress,
                labId,
                labName,
                plannedOn,
                note,
                state,
                reason,
                placedAt);
    }
}
