package vn.truongan.storage;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.hibernate.FlushMode;
import org.hibernate.Session;

@Viewing
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class ViewingInterceptor {

    private final Session session;

    ViewingInterceptor(Session session) {
        this.session = session;
    }

    @AroundInvoke
    Object view(InvocationContext page) {
        return QuarkusTransaction.requiringNew().call(() -> {
            // No copy is kept of what is loaded, and no query first looks for changes to it.
            session.setDefaultReadOnly(true);
            session.setHibernateFlushMode(FlushMode.COMMIT);
            session.createNativeQuery("""
                            select set_config('transaction_read_only', 'on', true)
                                || set_config('plan_cache_mode', 'force_generic_plan', true)
                            """, Object.class).getSingleResult();
            return page.proceed();
        });
    }
}
