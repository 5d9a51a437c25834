package vn.truongan.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.Session;

/** Reads a list of any length with only a page of it in memory. */
@ApplicationScoped
public class LongLists {
    public static final int ROWS_AT_A_TIME = 2_000;

    private final Session session;

    LongLists(Session session) {
        this.session = session;
    }

    /**
     * A list that comes from {@link Lists#slice} is read from one cursor, so a change meanwhile cannot drop or double a
     * row. It must only read: the session is cleared after each page.
     */
    @Transactional
    public <T> void forEach(Function<Paging, Slice<T>> list, Consumer<T> action) {
        Cursors cursors = new Cursors();
        boolean more = true;
        for (int page = 1; more; page++) {
            Slice<T> slice = list.apply(new Paging(page, ROWS_AT_A_TIME, cursors));
            slice.items().forEach(action);
            session.clear();
            more = slice.hasNext() || slice.items().size() == ROWS_AT_A_TIME;
        }
    }
}
