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
import vn.truongan.organisation.Eligibility;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.province.Province;
import vn.truongan.site.SiteView;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.Standing;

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

    /** What an order copies of its site. */
    record Subject(UUID employerId, String employerName, UUID siteId, String name, String address, Province province) {}

    MeasurementOrder() {}

    MeasurementOrder(
            UUID id, SiteView site, OrganisationView lab, LocalDate plannedOn, @Nullable String note, Instant now) {
        this(
                id,
                new Subject(
                        site.employerId(),
                        site.employerName(),
                        site.siteId(),
                        site.name(),
                        site.address(),
                        site.province()),
                lab,
                plannedOn,
                note,
                now);
    }

    MeasurementOrder(
            UUID id, Subject site, OrganisationView lab, LocalDate plannedOn, @Nullable String note, Instant now) {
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

    /** As it was placed, without what has since been decided about its parties. */
    OrderView view() {
        return view(null, null, Eligibility.ELIGIBLE);
    }

    /** An open order shows its employer's present name, since that is the one which was or was not verified. */
    OrderView view(
            @Nullable String presentName, @Nullable Standing employerStanding, @Nullable Eligibility labEligibility) {
        return new OrderView(
                id,
                employerId,
                state.isOpen() && presentName != null ? presentName : employerName,
                siteId,
                siteName,
                siteAddress,
                labId,
                labName,
                plannedOn,
                note,
                state,
                reason,
                placedAt,
                state.isOpen() ? employerStanding : null,
                state.isOpen() && labEligibility != Eligibility.ELIGIBLE);
    }
}
