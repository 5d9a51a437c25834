package vn.truongan.member;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Role;

/** Mapped for lists and changes of role. {@code tenancy.Memberships} adds and removes members. */
@Entity
@DynamicUpdate
class Membership {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID organisationId;

    private String subject;

    @Column(updatable = false)
    private boolean apiClient;

    private String name;

    @Column(updatable = false)
    private String search;

    @Enumerated(EnumType.STRING)
    private Role role;

    private Instant joinedAt;

    @Version
    private int version;

    Membership() {}

    String subject() {
        return subject;
    }

    void become(Role next) {
        role = next;
    }

    MemberView viewFor(Caller reader) {
        return new MemberView(
                id, name, role, joinedAt, subject.equals(reader.person().subject()), version);
    }
}
