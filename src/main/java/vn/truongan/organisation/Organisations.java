package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.hibernate.exception.ConstraintViolationException;
import vn.truongan.province.Province;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

@ApplicationScoped
@Transactional
public class Organisations {

    private static final String ONE_HOLDER = "one_holder_of_a_tax_code";

    /** Changes to organisations are few, and settling a dispute changes several, so all wait in this one line. */
    private static final UUID ALL_ORGANISATIONS =
            UUID.nameUUIDFromBytes("organisations".getBytes(StandardCharsets.UTF_8));

    private final Session session;
    private final Lists lists;
    private final Sequencer sequencer;
    private final Tenant tenant;

    Organisations(Session session, Lists lists, Sequencer sequencer, Tenant tenant) {
        this.session = session;
        this.lists = lists;
        this.sequencer = sequencer;
        this.tenant = tenant;
    }

    /** The caller's. */
    public OrganisationView own() {
        return view(tenant.caller().organisationId());
    }

    /** Any that row security shows the caller. The use case must know why the caller may see it. */
    public OrganisationView view(UUID id) {
        return find(id).view();
    }

    /** The directory: the labs that can be ordered from, which every organisation may read. */
    public List<OrganisationView> labs() {
        return lists.slice(Organisation.class, "from Organisation o", Labs.LISTED, "o.search, o.id", Paging.ALL)
                .map(Organisation::view)
                .items();
    }

    /** The provinces the caller oversees. */
    public List<Province> jurisdiction() {
        return find(tenant.caller().organisationId()).provinces();
    }

    Organisation find(UUID id) {
        return Optional.ofNullable(session.find(Organisation.class, id)).orElseThrow(Refusal::notFound);
    }

    /** Call it before reading an organisation that is to be changed. */
    void takeTurn() {
        sequencer.takeTurnOn(ALL_ORGANISATIONS);
    }

    /** The same for a change of name or address, which is copied to each of an employer's sites for searching. */
    void takeTurnToDescribe(UUID id) {
        sequencer.takeTurnAtAllSitesOf(id);
        takeTurn();
    }

    /** Writes what has changed. Only the database can tell who holds a tax code, since the caller may not see them. */
    void flush(Supplier<Refusal> ifTaxCodeIsHeld) {
        try {
            session.flush();
        } catch (ConstraintViolationException violation) {
            throw ONE_HOLDER.equals(violation.getConstraintName()) ? ifTaxCodeIsHeld.get() : violation;
        }
    }
}
