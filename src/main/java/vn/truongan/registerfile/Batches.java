package vn.truongan.registerfile;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.Session;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.storage.Paging;

/** Takes the caller's sites some hundreds at a time, so that the session stays small however many they are. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Batches {

    private static final int SITES = 250;

    private final Session session;
    private final Sites sites;

    Batches(Session session, Sites sites) {
        this.session = session;
        this.sites = sites;
    }

    List<SiteView> allSites() {
        List<SiteView> all = sites.search("", Paging.ALL).items();
        release();
        return all;
    }

    <T> void forEach(List<T> items, Consumer<List<T>> work) {
        for (int from = 0; from < items.size(); from += SITES) {
            // A query plan made while a table was small reads all of it, and is kept however this transaction fills it.
            session.createNativeMutationQuery("discard plans").executeUpdate();
            work.accept(items.subList(from, Math.min(from + SITES, items.size())));
            release();
        }
    }

    /** Writes what is pending and forgets what was loaded, which every later query would check for changes. */
    void release() {
        session.flush();
        session.clear();
    }
}
