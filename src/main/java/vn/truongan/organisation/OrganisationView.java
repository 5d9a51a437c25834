package vn.truongan.organisation;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.OrganisationKind;

/** A lab's report prints its address, phone and representative, as Mẫu số 04 does. */
public record OrganisationView(
        UUID id,
        OrganisationKind kind,
        String name,
        String address,
        @Nullable String phone,
        @Nullable String representative) {}
