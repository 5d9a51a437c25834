package vn.truongan.credential;

import java.time.Instant;
import java.util.UUID;
import vn.truongan.tenancy.Role;

public record CredentialView(
        UUID id, String label, Role role, String clientId, String createdBy, Instant createdAt, boolean revoked) {}
