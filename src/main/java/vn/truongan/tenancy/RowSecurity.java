package vn.truongan.tenancy;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.hibernate.query.QueryFlushMode;
import org.jspecify.annotations.Nullable;

/** The only writer of the transaction-local settings that the policies in {@code db} read. */
@ApplicationScoped
public class RowSecurity {

    private final Session session;

    RowSecurity(Session session) {
        this.session = session;
    }

    /**
     * Lets a lab's step reach the status of one site that it holds an order for, and nothing beyond. What the step
     * loads must not outlive it.
     */
    public <T> T confinedTo(UUID siteId, Supplier<T> step) {
        set("truongan.site", siteId.toString());
        // A failure rolls the transaction back, and the setting with it.
        T outcome = step.get();
        session.flush();
        set("truongan.site", "");
        return outcome;
    }

    /** Shows an invitation to whoever knows its secret. */
    public void present(String invitationHash) {
        set("truongan.invitation", invitationHash);
    }

    /** Shows a report's public facts to whoever knows its code. */
    public void presentReportCode(String codeHash) {
        set("truongan.report_code", codeHash);
    }

    /** With a result class such as String, Hibernate 7.2 would add a plan to its cache on each call. */
    void begin(Person person, @Nullable Caller caller) {
        session.createNativeQuery("""
                        select set_config('truongan.subject', :subject, true)
                            || set_config('truongan.organisation', :organisation, true)
                        """, Object.class)
                .setParameter("subject", person.subject())
                .setParameter(
                        "organisation",
                        caller == null ? "" : caller.organisationId().toString())
                .setQueryFlushMode(QueryFlushMode.NO_FLUSH)
                .getSingleResult();
    }

    /** Within a transaction: what the former caller changed is written as theirs, and what they loaded is dropped. */
    void changeTo(Person person, @Nullable Caller caller) {
        session.flush();
        session.clear();
        begin(person, caller);
    }

    private void set(String name, String value) {
        session.createNativeQuery("select set_config(:name, :value, true)", Object.class)
                .setParameter("name", name)
                .setParameter("value", value)
                .getSingleResult();
    }
}
