package vn.truongan.storage;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;

/** Runs the queries behind lists, in two statements at most however long the list. */
@ApplicationScoped
public class Lists {

    private record Group(Object key, List<Long> counts) {}

    private final Session session;

    Lists(Session session) {
        this.session = session;
    }

    /** The selection is HQL up to the where clause, of an entity or of the components of a record. */
    public <T> Slice<T> slice(Class<T> type, String selection, Condition where, String order, Paging paging) {
        SelectionQuery<T> query = query(type, selection, where, "order by " + order);
        Cursors cursors = paging.cursors();
        if (cursors != null) {
            return cursors.next(
                    selection + where.hql(), type, query.setFetchSize(paging.size())::getResultStream, paging);
        }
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

    /** How many rows meet each condition, in one scan. */
    public List<Long> counts(String from, Condition where, List<Condition> conditions) {
        return tally("count(*)", from, where, conditions, "").get(0).counts();
    }

    /** The same, for each value of an expression. */
    public Map<Object, List<Long>> countsBy(String group, String from, Condition where, List<Condition> conditions) {
        return tally(group, from, where, conditions, "group by " + group).stream()
                .collect(Collectors.toMap(Group::key, Group::counts));
    }

    private List<Group> tally(String key, String from, Condition where, List<Condition> conditions, String groupBy) {
        String columns = conditions.stream()
                .map(condition ->
                        condition.within("count(case when %s then 1 end)").hql())
                .collect(Collectors.joining(", "));
        return query(
                        Object[].class,
                        "select %s, %s %s".formatted(key, columns, from),
                        conditions.stream().reduce(where, Condition::withParametersOf),
                        groupBy)
                .getResultStream()
                .map(row -> new Group(
                        row[0], Stream.of(row).skip(1).map(Long.class::cast).toList()))
                .toList();
    }
}
