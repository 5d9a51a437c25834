package vn.truongan.tenancy;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.testing.Party;
import vn.truongan.testing.World;

/** The rows that name some parties or their records, in whatever tables the catalogue lists, as a superuser sees them. */
final class TenantRows {

    /** The two tables that are left out name no tenant and no record. */
    private static final String KEY_COLUMNS = """
            select c.relname || ':' || coalesce(string_agg(quote_ident(a.attname), ','), '')
            from pg_class c
                left join pg_attribute a on a.attrelid = c.oid and not a.attisdropped
                    and (a.atttypid = 'uuid'::regtype or c.relname in ('recipient', 'outbox') and a.attname = 'subject')
            where c.relnamespace = 'public'::regnamespace and c.relkind in ('r', 'p')
                and c.relname not in ('flyway_schema_history', 'repeated_digest')
            group by c.relname
            """;

    private final World world;
    private final String keys;

    TenantRows(World world, List<Party> parties, Collection<String> recordIds) {
        this.world = world;
        Stream<String> ofParties = parties.stream()
                .flatMap(party ->
                        Stream.of(party.id().toString(), party.caller().person().subject()));
        this.keys = Stream.concat(ofParties, recordIds.stream())
                .filter(id -> id.matches("[0-9a-f-]{36}"))
                .collect(Collectors.joining(",", "'{", "}'"));
    }

    /** By table, where each row lies. A row that is changed moves, so equal maps mean that nothing was written. */
    Map<String, List<String>> places() throws SQLException {
        Map<String, List<String>> places = new TreeMap<>();
        try (Connection superuser = world.superuserConnection()) {
            List<String> queries = new ArrayList<>();
            for (String line : column(superuser, KEY_COLUMNS)) {
                String[] table = line.split(":", -1);
                places.put(table[0], new ArrayList<>());
                queries.add("select '%1$s:' || ctid::text from %1$s where %2$s".formatted(table[0], named(table[1])));
            }
            for (String row : column(superuser, String.join(" union all ", queries) + " order by 1")) {
                String[] place = row.split(":", -1);
                places.get(place[0]).add(place[1]);
            }
        }
        return places;
    }

    /** A table with no key at all is taken whole. */
    private String named(String columns) {
        return Stream.of(columns.split(","))
                .map(key -> key.isEmpty() ? "true" : key + " = any (" + keys + ")")
                .collect(Collectors.joining(" or "));
    }

    static List<String> column(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
