package vn.truongan.organisation;

import java.util.UUID;
import vn.truongan.tenancy.OrganisationKind;

public record OrganisationView(UUID id, OrganisationKind kind, String name, String address) {}
