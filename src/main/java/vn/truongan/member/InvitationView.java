package vn.truongan.member;

import java.time.Instant;
import java.util.UUID;
import vn.truongan.tenancy.Role;

public record InvitationView(
        UUID id, String invitee, Role role, String inviter, Instant createdAt, Instant expiresAt) {}
