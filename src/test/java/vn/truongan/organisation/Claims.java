package vn.truongan.organisation;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Tenant;
import vn.truongan.testing.World;

/** Signs organisations up for people who exist in no Keycloak, which is quick. */
@Singleton
class Claims {

    @Inject
    World world;

    @Inject
    Tenant tenant;

    @Inject
    Founding founding;

    static String newTaxCode() {
        return Stream.generate(
                        () -> String.valueOf(ThreadLocalRandom.current().nextLong(9_900_000_000L, 9_999_999_999L)))
                .flatMap(digits -> TaxCode.tryParse(digits).stream())
                .findFirst()
                .orElseThrow();
    }

    static Map<String, Object> form(OrganisationKind kind, String taxCode) {
        return Map.of(
                "kind",
                kind,
                "name",
                "Mới " + UUID.randomUUID(),
                "taxCode",
                taxCode,
                "province",
                "33",
                "address",
                "Phường Mỹ Hào",
                "phone",
                "0221 000 0100");
    }

    /** In Hưng Yên. */
    Caller signUp(OrganisationKind kind, String taxCode) {
        return signUp(new Person(UUID.randomUUID().toString(), "Founder"), kind, taxCode);
    }

    Caller signUp(Person founder, OrganisationKind kind, String taxCode) {
        return world.as(Caller.PORTAL, () -> {
            tenant.identify(founder);
            return founding.found(Fields.of(form(kind, taxCode)));
        });
    }
}
