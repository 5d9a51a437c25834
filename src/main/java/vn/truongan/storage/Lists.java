package vn.truongan.storage;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;

/** Runs the queries behind lists, in two statements at most however long the list. */
@ApplicationScoped
public class Lists {

    private final Session session;

    Lists(Session session) {
        this.session = session;
    }

    /** The selection is HQL up to the where clause, of an entity or of the components of a record. */
    public <T> Slice<T> slice(Class<T> type, String selection, Condition where, String order, Paging paging) {
        SelectionQuery<T> query = query(type, selection, where, "order by " + order);
        List<T> items = query.setFirstResult(paging.offset())
                .setMaxResults(paging.size())
                .getResultList();
        boolean complete = paging.page() == 1 && items.size() < paging.size();
        long total = complete ? items.size() : query(type, selection, where, "").getResultCount();
        return new Slice<>(items, total, paging);
    }

    public <T> Optional<T> one(Class<T> type, String selection, Condition where) {
        return query(type, selection, where, "").uniqueResultOptional();
    }

    private <T> SelectionQuery<T> query(Class<T> type, String selection, Condition where, String order) {
        SelectionQuery<T> query = session.createSelectionQuery(selection + " where " + where.hql() + " " + order, type);
        where.parameters().forEach(query::setParameter);
        return query;
    }

    /** For figures that the database adds up: one row for each group. */
    public List<Object[]> grouped(String selection, Condition where, String groupBy) {
        return query(Object[].class, selection, where, groupBy).getResultList();
    }
}
