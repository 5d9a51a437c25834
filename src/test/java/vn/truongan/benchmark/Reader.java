package vn.truongan.benchmark;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Visitor;

/** Someone who is signed in, and the pages that they ask for. Ids and words are drawn from all that they may see. */
final class Reader {
    private static final Pattern LINK_TO_A_SITE = Pattern.compile("/sites/[0-9a-f]{8}-");
    private static final int ADDRESSES = 2_000;

    private final Database database;
    private final Http client;
    private final String firstPage;
    private final String home;
    private final String organisationId;

    Reader(Stack stack, Database database, DemoAccount account) {
        Visitor visitor = stack.signIn(account);
        this.database = database;
        this.firstPage = visitor.open("").url();
        this.client = Http.of(visitor);
        this.home = firstPage.replaceFirst("(/o/[^/]+).*", "$1");
        this.organisationId = home.substring(home.lastIndexOf('/') + 1);
    }

    Http client() {
        return client;
    }

    String home() {
        return home;
    }

    Load barePage() {
        return only(home + "/bare", ownName());
    }

    Load firstPage() {
        return only(firstPage, ownName());
    }

    Load siteList() {
        return only(home + "/sites", LINK_TO_A_SITE);
    }

    /** By turns a place, which many sites are named after, and a place with a number, which finds one of them. */
    Load search() {
        List<List<String>> sites =
                sample("id, substring(folded(name) from '\\S+ \\S+ \\d+$')", "site", "id", "name ~ '\\d$'");
        return new Load(
                client,
                sites.stream()
                        .flatMap(site -> List.of(
                                searchFor(site.get(1).replaceFirst(" \\d+$", ""), LINK_TO_A_SITE),
                                searchFor(site.get(1), literal("/sites/" + site.get(0))))
                                .stream())
                        .toList());
    }

    Load sitePage() {
        return each("/sites/", sample("id, name", "site", "id", "name ~ '\\d$'"));
    }

    Load surveyPage() {
        return each(
                "/surveys/",
                sample(
                        "id, facts ->> 'siteName'",
                        "survey",
                        "site_id",
                        "state = 'ISSUED' and facts ->> 'siteName' ~ '\\d$'"));
    }

    private List<List<String>> sample(String columns, String table, String siteId, String condition) {
        String ofLab = table.equals("survey") ? "or lab_id = me.id" : "";
        return database.rows("""
                select %s
                from (select t.* from %s t, (select '%s'::uuid as id) me
                      where (employer_id = me.id %s
                             or t.%s in (select s.id from site s join jurisdiction j using (province)
                                         where j.authority_id = '%3$s'))
                      order by md5(t.id::text)
                      limit %d) drawn
                where %s
                """.formatted(columns, table, organisationId, ofLab, siteId, ADDRESSES, condition));
    }

    private Load.Request searchFor(String words, Pattern expected) {
        return new Load.Request(home + "/sites?q=" + URLEncoder.encode(words, StandardCharsets.UTF_8), expected);
    }

    private Load each(String path, List<List<String>> idsAndNames) {
        return new Load(
                client,
                idsAndNames.stream()
                        .map(row -> new Load.Request(home + path + row.get(0), literal(row.get(1))))
                        .toList());
    }

    private Load only(String url, Pattern expected) {
        return new Load(client, List.of(new Load.Request(url, expected)));
    }

    private Pattern ownName() {
        return literal(database.value("select name from organisation where id = ?::uuid", organisationId));
    }

    private static Pattern literal(String text) {
        return Pattern.compile(text, Pattern.LITERAL);
    }
}
