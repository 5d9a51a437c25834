package vn.truongan.web;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.hibernate.Session;

/** Whether this is a demo. Only the launcher marks a database so; no setting of the portal can. */
@ApplicationScoped
public class Installation {

    public static final String IS_DEMO = "select current_setting('truongan.demo', true) is not distinct from 'on'";

    private final Session session;
    private volatile boolean demo;

    Installation(Session session) {
        this.session = session;
    }

    @Transactional
    void atStart(@Observes @Priority(2) StartupEvent start) {
        demo = session.createNativeQuery(IS_DEMO, Boolean.class).getSingleResult();
    }

    public boolean isDemo() {
        return demo;
    }
}
