package vn.truongan.storage;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;

/** Runs the queries behind lists, in two statements at most however long the list. */
@ApplicationScoped
public class Lists {

    private static final Pattern BRACKET_OR_FROM = Pattern.compile("[()]|\\bfrom\\b");

    private final Session session;

    Lists(Session session) {
        this.session = session;
    }

    /** The selection is HQL up to the where clause, of an entity or of the components of a record. */
    public <T> Slice<T> slice(Class<T> type, String selection, Condition where, String order, Paging paging) {
        Cursors cursors = paging.cursors();
        if (cursors != null) {
            String hql = ordered(selection, where, order);
            return cursors.next(
                    hql, type, query(type, hql, where).setFetchSize(paging.size())::getResultStream, paging);
        }
        return Slice.of(items(type, selection, where, order, paging), paging, () -> count(selection, where));
    }

    /** One page, without the length of the list. */
    public <T> List<T> items(Class<T> type, String selection, Condition where, String order, Paging paging) {
        return query(type, ordered(selection, where, order) + paging.clause(), where)
                .getResultList();
    }

    public <T> Optional<T> one(Class<T> type, String selection, Condition where) {
        return query(type, selection + " where " + where.hql(), where).uniqueResultOptional();
    }

    /** PostgreSQL leaves out a left join that the condition does not use, so join that way what is only shown. */
    public long count(String selection, Condition where) {
        return one(Long.class, "select count(*) " + fromClauseOf(selection), where)
                .orElseThrow();
    }

    /** Stops at the given number. */
    public long countUpTo(int most, String from, Condition where) {
        String hql = "select count(*) from (select 1 as one %s where %s order by 1 limit %d) counted";
        return query(Long.class, hql.formatted(from, where.hql(), most), where).getSingleResult();
    }

    private <T> SelectionQuery<T> query(Class<T> type, String hql, Condition where) {
        SelectionQuery<T> query = session.createSelectionQuery(hql, type);
        for (String name : query.getParameterMetadata().getNamedParameterNames()) {
            query.setParameter(name, requireNonNull(where.parameters().get(name), name));
        }
        return query;
    }

    private static String ordered(String selection, Condition where, String order) {
        return selection + " where " + where.hql() + " order by " + order;
    }

    /** Hibernate can count any query, but translates it afresh each time. */
    private static String fromClauseOf(String selection) {
        Matcher token = BRACKET_OR_FROM.matcher(selection);
        int depth = 0;
        while (token.find()) {
            if (!token.group().equals("from")) {
                depth += token.group().equals("(") ? 1 : -1;
            } else if (depth == 0) {
                return selection.substring(token.start());
            }
        }
        throw new IllegalArgumentException("No from clause in " + selection);
    }
}
