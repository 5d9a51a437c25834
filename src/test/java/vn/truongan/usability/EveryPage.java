package vn.truongan.usability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Route;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;

/** Every kind of page in a running demo, as each kind of organisation sees it, in both languages. */
public final class EveryPage {

    /** A message's key or a constant's name, where words should be. */
    private static final Pattern RAW_CODE = Pattern.compile("\\b[A-Za-z]{3,}(_[A-Za-z]+)+\\b|\\bnull\\b|Optional\\[");

    private final String url;
    private final List<Page> vietnamese = new ArrayList<>();
    private final List<Page> english = new ArrayList<>();
    private final Set<Route> reached = new HashSet<>();

    public EveryPage(String url, String loginUrl) {
        this.url = url;
        RarePages rare = new RarePages(url, loginUrl, vietnamese);
        crawl(new Visitor(url), rare::ofAnyone);
        crawl(signedIn(DemoAccount.EMPLOYER), rare::ofEmployer);
        crawl(signedIn(DemoAccount.LAB), rare::ofLab);
        crawl(signedIn(DemoAccount.AUTHORITY), rare::ofAuthority);
        crawl(signedIn(DemoAccount.OPERATOR), visitor -> List.of());
        crawl(signedIn(DemoAccount.OPERATOR), rare::ofNewcomer);
        vietnamese.forEach(page -> Crawl.routeOf(page.url()).ifPresent(reached::add));
    }

    /** A new page needs a link from the demo, or a few lines in {@link RarePages}. */
    public List<String> unreachedRoutes() {
        return Crawl.pageRoutes().stream()
                .filter(route -> !reached.contains(route))
                .map(Route::path)
                .toList();
    }

    public List<String> rawCodes() {
        return Stream.concat(vietnamese.stream(), english.stream())
                .flatMap(page -> RAW_CODE.matcher(prose(page))
                        .results()
                        .map(MatchResult::group)
                        .map(code -> page.url() + ": " + code))
                .toList();
    }

    /** Two browsers share the work. The markup is the same in English, where only the words' lengths can do harm. */
    public List<String> faultsOnAPhone() {
        Queue<Function<Inspector, List<String>>> checks = new ConcurrentLinkedQueue<>();
        vietnamese.forEach(page -> checks.add(inspector -> inspector.faultsOf(page)));
        english.forEach(page -> checks.add(inspector -> inspector.layoutFaultsOf(page)));
        try (Inspector first = new Inspector();
                Inspector second = new Inspector()) {
            CompletableFuture<List<String>> others = CompletableFuture.supplyAsync(() -> drain(checks, second));
            return Stream.concat(drain(checks, first).stream(), others.join().stream())
                    .toList();
        }
    }

    private void crawl(Visitor visitor, Function<Visitor, List<String>> rareAddresses) {
        List<String> starts = new ArrayList<>(rareAddresses.apply(visitor));
        starts.add(visitor.open("").url());
        Crawl crawl = new Crawl(url, visitor);
        crawl.from(starts);
        crawl.pages().forEach((route, page) -> {
            // The public pages are alike for everyone.
            if (reached.add(route) || route.isTenantPage()) {
                assertThat(page.html().select("html").attr("lang"))
                        .as(page.url())
                        .isEqualTo("vi");
                vietnamese.add(page);
                english.add(inEnglish(visitor, page));
            }
        });
    }

    private static Page inEnglish(Visitor visitor, Page page) {
        Page translated =
                visitor.visit(page.html().expectFirst("a[hreflang=en]").absUrl("href"));
        assertThat(translated.status()).as(translated.url()).isEqualTo(200);
        assertThat(translated.html().select("html").attr("lang"))
                .as(translated.url())
                .isEqualTo("en");
        return translated;
    }

    private static String prose(Page page) {
        Document copy = page.html().clone();
        copy.select("code, pre, textarea, #invitation").remove();
        return copy.text();
    }

    private static List<String> drain(Queue<Function<Inspector, List<String>>> checks, Inspector inspector) {
        List<String> faults = new ArrayList<>();
        for (var check = checks.poll(); check != null; check = checks.poll()) {
            faults.addAll(check.apply(inspector));
        }
        return faults;
    }

    private Visitor signedIn(DemoAccount account) {
        return new Visitor(url).signIn(account.login(), DemoAccount.PASSWORD);
    }
}
