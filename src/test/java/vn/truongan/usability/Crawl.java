package vn.truongan.usability;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import vn.truongan.testing.Route;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;

/** Follows a visitor's links, and keeps the fullest page that each route gives. */
final class Crawl {

    /** Enough records of a kind to meet each of their states, whose pages offer different links. */
    private static final int VISITS_TO_A_ROUTE = 15;

    private static final Pattern DOWNLOAD =
            Pattern.compile(".*(\\.(csv|xlsx|pdf|ics)|/scan|/files/[^/]+|/attachments/[^/]+)");

    private static final Map<Route, Pattern> ADDRESSES = new HashMap<>();

    static {
        Route.all().stream()
                .filter(route -> route.method().equals("GET") && !route.isApi())
                .filter(route -> !DOWNLOAD.matcher(route.path()).matches())
                .forEach(route ->
                        ADDRESSES.put(route, Pattern.compile(route.path().replaceAll("\\{[^}]+}", "[^/.]+"))));
    }

    private final String url;
    private final Visitor visitor;
    private final Set<String> seen = new HashSet<>();
    private final Map<Route, Integer> visits = new HashMap<>();
    private final Map<Route, Page> fullest = new HashMap<>();

    Crawl(String url, Visitor visitor) {
        this.url = url;
        this.visitor = visitor;
    }

    /** Every route that answers a GET with a page. */
    static Set<Route> pageRoutes() {
        return ADDRESSES.keySet();
    }

    Map<Route, Page> pages() {
        return fullest;
    }

    void from(List<String> starts) {
        Deque<String> links = new ArrayDeque<>(starts);
        while (!links.isEmpty()) {
            String link = links.remove();
            if (isWorthAVisit(link)) {
                Page page = visitor.visit(link);
                assertThat(page.status()).as("A link to %s", link).isEqualTo(200);
                routeOf(link).ifPresent(route -> fullest.merge(route, page, Crawl::fuller));
                links.addAll(linksOn(page));
            }
        }
    }

    private List<String> linksOn(Page page) {
        return page.html().select("a[href]:not([hreflang]):not([href^=/sign-])").eachAttr("abs:href").stream()
                .filter(link -> link.startsWith(url))
                .map(link -> link.replaceFirst("#.*", ""))
                .toList();
    }

    /** A list is the same kind of page whatever its filter, so only its first few filters are tried. */
    private boolean isWorthAVisit(String link) {
        return seen.add(link)
                && routeOf(link)
                        .filter(route ->
                                visits.merge(route, link.contains("?") ? 5 : 1, Integer::sum) <= limitOf(route))
                        .isPresent();
    }

    /** A form leads nowhere new. */
    private int limitOf(Route route) {
        Page known = fullest.get(route);
        boolean form = known != null
                && !route.path().endsWith("}")
                && !known.html().select("main form[method=post]").isEmpty();
        return form ? 2 : VISITS_TO_A_ROUTE;
    }

    static Optional<Route> routeOf(String link) {
        String path = URI.create(link).getPath();
        return ADDRESSES.keySet().stream()
                .filter(route -> ADDRESSES.get(route).matcher(path).matches())
                .min(Comparator.comparingLong(
                        route -> route.path().chars().filter(c -> c == '{').count()));
    }

    private static Page fuller(Page one, Page other) {
        return other.html().getAllElements().size()
                        > one.html().getAllElements().size()
                ? other
                : one;
    }
}
