package vn.truongan.member;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** Puts the changes to one organisation's members in one order. */
@ApplicationScoped
class Turns {

    private final Sequencer sequencer;
    private final Memberships memberships;
    private final Tenant tenant;

    Turns(Sequencer sequencer, Memberships memberships, Tenant tenant) {
        this.sequencer = sequencer;
        this.memberships = memberships;
        this.tenant = tenant;
    }

    /** The caller as they are once their turn has come: whoever went first may have removed or demoted them. */
    Caller take() {
        Caller caller = tenant.caller();
        takeAt(caller.organisationId());
        return memberships.find(caller.person(), caller.organisationId()).orElseThrow(Refusal::notFound);
    }

    void takeAt(UUID organisationId) {
        sequencer.takeTurnOn(organisationId);
    }
}
