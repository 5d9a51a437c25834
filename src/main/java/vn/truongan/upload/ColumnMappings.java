package vn.truongan.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.intake.ColumnRole;
import vn.truongan.regulation.Names;
import vn.truongan.storage.Hashes;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;

/** What a lab or an employer has said that headings mean. It holds for all its later uploads, on pages and through the API. */
@ApplicationScoped
@Transactional
public class ColumnMappings {

    private record Row(String heading, String role) {}

    private final Session session;
    private final Tenant tenant;
    private final EventLog events;

    ColumnMappings(Session session, Tenant tenant, EventLog events) {
        this.session = session;
        this.tenant = tenant;
        this.events = events;
    }

    public Map<String, ColumnRole> all() {
        Map<String, ColumnRole> roles = new LinkedHashMap<>();
        session.createNativeQuery(
                        "select heading, role from column_mapping where lab_id = :lab order by heading_key", Row.class)
                .setParameter("lab", tenant.caller().require(senderKind()).organisationId())
                .getResultList()
                .forEach(row -> roles.put(row.heading(), ColumnRole.valueOf(row.role())));
        return roles;
    }

    void remember(String heading, ColumnRole role) {
        UUID lab = tenant.caller().requireWriter(senderKind()).organisationId();
        session.createNativeMutationQuery("""
                        insert into column_mapping (lab_id, heading_key, heading, role)
                        values (:lab, :key, :heading, :role)
                        on conflict (lab_id, heading_key) do update set role = excluded.role
                        """)
                .setParameter("lab", lab)
                .setParameter("key", keyOf(heading))
                .setParameter("heading", heading)
                .setParameter("role", role.name())
                .executeUpdate();
        events.record(EventKind.COLUMNS_MAPPED.of(lab, heading).with(Map.of("role", role)));
    }

    public void forget(String heading) {
        UUID lab = tenant.caller().requireWriter(senderKind()).organisationId();
        int forgotten = session.createNativeMutationQuery(
                        "delete from column_mapping where lab_id = :lab and heading_key = :key")
                .setParameter("lab", lab)
                .setParameter("key", keyOf(heading))
                .executeUpdate();
        if (forgotten > 0) {
            events.record(EventKind.MAPPING_FORGOTTEN.of(lab, heading));
        }
    }

    /** An employer stands in the place of a lab that is not on the portal. Other kinds send no readings. */
    private OrganisationKind senderKind() {
        return tenant.caller().is(OrganisationKind.EMPLOYER) ? OrganisationKind.EMPLOYER : OrganisationKind.LAB;
    }

    /** A hash, since a heading may be longer than an index allows. */
    private static String keyOf(String heading) {
        return Hashes.of(Names.key(heading));
    }
}
