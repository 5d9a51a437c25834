package vn.truongan.organisation;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import vn.truongan.province.Province;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.OrganisationKind;

/** An employer, a lab, an authority or the operator: the tenant. */
@Entity
class Organisation {

    @Id
    private UUID id;

    @Enumerated(EnumType.STRING)
    private OrganisationKind kind;

    private String name;
    private String address;

    @Column(nullable = false)
    private String search;

    @Column(updatable = false)
    private Instant createdAt;

    @ElementCollection
    @CollectionTable(name = "jurisdiction", joinColumns = @JoinColumn(name = "authority_id"))
    @Column(name = "province")
    private Set<String> provinces;

    Organisation() {}

    Organisation(OrganisationView view, List<Province> overseen, Instant createdAt) {
        this.id = view.id();
        this.kind = view.kind();
        this.name = view.name();
        this.address = view.address();
        this.search = SearchText.of(name, address);
        this.createdAt = createdAt;
        this.provinces = overseen.stream().map(Province::code).collect(Collectors.toSet());
    }

    OrganisationView view() {
        return new OrganisationView(id, kind, name, address);
    }

    List<Province> provinces() {
        return Province.all().stream()
                .filter(province -> provinces.contains(province.code()))
                .toList();
    }
}
