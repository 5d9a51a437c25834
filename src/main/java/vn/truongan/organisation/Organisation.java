package vn.truongan.organisation;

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
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.OrganisationKind;

/** An employer, a lab, an authority or the operator: the tenant. */
@Entity
@DynamicUpdate
class Organisation {

    @Id
    private UUID id;

    @Enumerated(EnumType.STRING)
    private OrganisationKind kind;

    private String name;
    private String address;
    private @Nullable String phone;
    private @Nullable String representative;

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

    Organisation(OrganisationView view, List<Province> overseen, Instant createdAt) {
        this.id = view.id();
        this.kind = view.kind();
        this.name = view.name();
        this.createdAt = createdAt;
        this.provinces = overseen.stream().map(Province::code).collect(Collectors.toSet());
        describe(new Contact(view.address(), view.phone(), view.representative()));
    }

    final void describe(Contact contact) {
        address = contact.address();
        phone = contact.phone();
        representative = contact.representative();
        search = SearchText.of(name, address);
    }

    Contact contact() {
        return new Contact(address, phone, representative);
    }

    int version() {
        return version;
    }

    OrganisationView view() {
        return new OrganisationView(id, kind, name, address, phone, representative);
    }

    List<Province> provinces() {
        return Province.all().stream()
                .filter(province -> provinces.contains(province.code()))
                .toList();
    }
}
