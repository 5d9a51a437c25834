package vn.truongan.organisation;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Version;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;

/** An employer, a lab, an authority or the operator: the tenant. */
@Entity
@DynamicUpdate
class Organisation {

    @Id
    private UUID id;

    @Enumerated(EnumType.STRING)
    private OrganisationKind kind;

    private String name;
    private @Nullable String taxCode;
    private @Nullable String province;
    private String address;
    private @Nullable String phone;
    private @Nullable String representative;

    @Enumerated(EnumType.STRING)
    private Standing standing;

    @Enumerated(EnumType.STRING)
    private @Nullable Standing standingBeforeSuspension;

    private @Nullable String noticeNumber;
    private @Nullable String noticeIssuer;
    private @Nullable LocalDate noticePublishedOn;
    private @Nullable Boolean noticeCoversRadio;
    private boolean suspendedAsLab;

    /** Follows from the rest, and is stored so that queries need not work it out again. */
    @Enumerated(EnumType.STRING)
    private @Nullable Eligibility eligibility;

    @Column(nullable = false)
    private String search;

    @Column(updatable = false)
    private Instant createdAt;

    @ElementCollection
    @CollectionTable(name = "jurisdiction", joinColumns = @JoinColumn(name = "authority_id"))
    @Column(name = "province")
    private Set<String> provinces;

    @Version
    private int version;

    Organisation() {}

    Organisation(
            UUID id, OrganisationKind kind, Identity identity, Contact contact, Standing standing, Instant createdAt) {
        this.id = id;
        this.kind = kind;
        this.name = identity.name();
        this.standing = standing;
        this.createdAt = createdAt;
        this.provinces = new HashSet<>();
        describe(contact);
        identify(identity);
        reassess();
    }

    final void identify(Identity identity) {
        name = identity.name();
        taxCode = identity.taxCode();
        province = identity.province();
        search = SearchText.of(name, address);
    }

    final void describe(Contact contact) {
        address = contact.address();
        phone = contact.phone();
        representative = contact.representative();
        search = SearchText.of(name, address);
    }

    void oversee(List<Province> overseen) {
        List<String> codes = overseen.stream().map(Province::code).toList();
        provinces.retainAll(codes);
        provinces.addAll(codes);
    }

    /** A suspension stays in force, and the outcome shows once it is lifted. */
    void judgeClaim(Standing outcome) {
        if (standing == Standing.SUSPENDED) {
            standingBeforeSuspension = outcome;
        } else {
            standing = outcome;
        }
        reassess();
    }

    void suspend() {
        standingBeforeSuspension = standing;
        standing = Standing.SUSPENDED;
        reassess();
    }

    void reinstate() {
        standing = requireNonNull(standingBeforeSuspension);
        standingBeforeSuspension = null;
        reassess();
    }

    /** Whoever approves a lab has also checked who it is. */
    void approve(EligibilityNotice notice) {
        noticeNumber = notice.number();
        noticeIssuer = notice.issuer();
        noticePublishedOn = notice.publishedOn();
        noticeCoversRadio = notice.coversRadio();
        judgeClaim(Standing.VERIFIED);
    }

    void suspendAsLab(boolean suspended) {
        suspendedAsLab = suspended;
        reassess();
    }

    Identity identity() {
        return new Identity(name, taxCode, province);
    }

    Contact contact() {
        return new Contact(address, phone, representative);
    }

    int version() {
        return version;
    }

    OrganisationView view() {
        return new OrganisationView(id, kind, name, address, phone, representative, taxCode, province, standing);
    }

    RegistryEntry entry() {
        return new RegistryEntry(view(), notice(), eligibility, suspendedAsLab, createdAt, version);
    }

    List<Province> provinces() {
        return Province.all().stream()
                .filter(overseen -> provinces.contains(overseen.code()))
                .toList();
    }

    private @Nullable EligibilityNotice notice() {
        return noticeNumber == null
                ? null
                : new EligibilityNotice(
                        noticeNumber,
                        requireNonNull(noticeIssuer),
                        requireNonNull(noticePublishedOn),
                        requireNonNull(noticeCoversRadio));
    }

    private void reassess() {
        eligibility = kind == OrganisationKind.LAB ? Eligibility.of(standing, notice(), suspendedAsLab) : null;
    }
}
