package vn.truongan.usability;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route.FulfillOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vn.truongan.testing.Chromium;
import vn.truongan.testing.Visitor;

/** Shows pages that a {@link Visitor} has fetched in a phone's browser, and says what is wrong with them. */
public final class Inspector implements AutoCloseable {

    private static final int PHONE_WIDTH = 375;

    private static final String REPLACE = """
            html => {
              const next = new DOMParser().parseFromString(html, 'text/html');
              document.documentElement.lang = next.documentElement.lang;
              document.title = next.title;
              document.body = next.body;
            }""";

    /** Folded parts are opened first, since they have to pass too. */
    private static final String TOO_WIDE = """
            () => {
              document.querySelectorAll('details').forEach(part => part.open = true);
              return document.documentElement.scrollWidth > innerWidth;
            }""";

    /** Axe is called directly: its Playwright wrapper opens a second page for each run, and describes every pass. */
    private static final String VIOLATIONS = """
            async () => {
              const wcag22AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
              const result = await axe.run({ runOnly: wcag22AA, resultTypes: ['violations'], preload: false });
              return result.violations.map(rule => rule.id + ' at ' + rule.nodes[0].html);
            }""";

    private final Chromium chromium = new Chromium();
    private final Page browser = chromium.open("about:blank", true).page();
    private List<String> loadedStyles;

    public Inspector() {
        browser.setViewportSize(PHONE_WIDTH, 700);
    }

    /** A sideways scroll, and whatever breaks WCAG 2.2 AA. */
    public List<String> faultsOf(Visitor.Page page) {
        List<String> faults = new ArrayList<>(layoutFaultsOf(page));
        ((List<?>) browser.evaluate(VIOLATIONS)).forEach(violation -> faults.add(page.url() + ": " + violation));
        return faults;
    }

    List<String> layoutFaultsOf(Visitor.Page page) {
        show(page);
        return (boolean) browser.evaluate(TOO_WIDE) ? List.of(page.url() + ": scrolls sideways") : List.of();
    }

    /** Loading the styles and axe takes longer than a check, so a page with the last one's styles only takes its place. */
    private void show(Visitor.Page page) {
        List<String> styles = page.html().select("link[rel=stylesheet]").eachAttr("abs:href");
        if (styles.equals(loadedStyles)) {
            browser.evaluate(REPLACE, page.response().body());
        } else {
            load(page);
            loadedStyles = styles;
        }
    }

    /** The page is served as it came, so the answer to a form can be shown without sending the form again. */
    private void load(Visitor.Page page) {
        String address = page.url().replaceFirst("(//[^/]+).*", "$1/shown");
        browser.route(
                address,
                request -> request.fulfill(new FulfillOptions()
                        .setHeaders(Map.of("Content-Type", "text/html; charset=utf-8"))
                        .setBody(page.response().body())));
        browser.navigate(address);
        browser.unroute(address);
        browser.evaluate(AxeBuilder.getAxeScript());
    }

    @Override
    public void close() {
        chromium.close();
    }
}
