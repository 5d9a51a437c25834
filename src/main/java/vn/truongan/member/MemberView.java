package vn.truongan.member;

import java.time.Instant;
import java.util.UUID;
import vn.truongan.tenancy.Role;

public record MemberView(UUID id, String name, Role role, Instant joinedAt, boolean isReader, int version) {}
