package vn.truongan.tenancy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.TransactionStart;

/** Holds the caller of the current request, and tells PostgreSQL at the start of every transaction. */
@RequestScoped
public class Tenant {

    private final RowSecurity rowSecurity;
    private final TransactionStart start;
    private @Nullable Person person;
    private @Nullable Caller caller;

    Tenant(RowSecurity rowSecurity, TransactionStart start) {
        this.rowSecurity = rowSecurity;
        this.start = start;
    }

    public Optional<Person> person() {
        return Optional.ofNullable(person);
    }

    public Optional<Caller> callerIfAny() {
        return Optional.ofNullable(caller);
    }

    public Caller caller() {
        return callerIfAny().orElseThrow(() -> new IllegalStateException("This request acts for no organisation"));
    }

    /** Signed in, but acting for no organisation yet. */
    public void identify(Person signedIn) {
        become(signedIn, null);
    }

    public void actAs(Caller member) {
        become(member.person(), member);
    }

    private void become(Person newPerson, @Nullable Caller newCaller) {
        person = newPerson;
        caller = newCaller;
        if (QuarkusTransaction.getStatus() == Status.STATUS_ACTIVE) {
            rowSecurity.changeTo(newPerson, newCaller);
        }
    }

    void onTransaction(
            @Observes(notifyObserver = Reception.IF_EXISTS) @Initialized(TransactionScoped.class) Object transaction) {
        Person signedIn = person;
        if (signedIn != null) {
            start.runOrAbandon(() -> rowSecurity.begin(signedIn, caller));
        }
    }
}
