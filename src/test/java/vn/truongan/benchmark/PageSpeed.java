package vn.truongan.benchmark;

import static vn.truongan.benchmark.Table.number;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import vn.truongan.local.DemoAccount;

/** Times each kind of page at two sizes, beside a bare one. */
record PageSpeed(Stack stack, Duration eachPage) {
    private static final String BARE = "Bare page";
    private static final double MOST_GROWTH = 1.5;
    private static final double LEAST_SHARE = 1.0 / 3;

    /** The larger size goes first, so that what is still being compiled counts against it. */
    Table compare(Size larger, Size smaller, Duration warmUp) throws InterruptedException {
        stack.serve(smaller);
        warmUp(warmUp);
        stack.serve(larger);
        Map<String, Load.Timing> large = time();
        stack.serve(smaller);
        Map<String, Load.Timing> small = time();

        Table table = new Table(
                "Page, with " + Load.CLIENTS + " clients",
                "p95, " + smaller.label(),
                "p95, " + larger.label(),
                "Growth (at most 1.5)",
                "Pages a second, " + larger.label(),
                "Share of bare (at least 0.33)",
                "Answers timed");
        large.forEach((page, timing) -> {
            double growth = timing.p95Millis() / small.get(page).p95Millis();
            double share = timing.perSecond() / large.get(BARE).perSecond();
            boolean bare = page.equals(BARE);
            table.add(
                    page,
                    number("%.0f ms", small.get(page).p95Millis()),
                    number("%.0f ms", timing.p95Millis()),
                    number("%.2f", growth) + (bare ? "" : ", " + Table.verdict(growth <= MOST_GROWTH)),
                    number("%.0f", timing.perSecond()),
                    bare ? "" : number("%.2f, ", share) + Table.verdict(share >= LEAST_SHARE),
                    number("%,d", timing.answers()));
        });
        return table;
    }

    /** In short rounds over all pages, so that the code they share is compiled for all of them. */
    private void warmUp(Duration duration) {
        long end = System.nanoTime() + duration.toNanos();
        Map<String, Load> pages = pages();
        while (System.nanoTime() < end) {
            pages.values().forEach(load -> load.runFor(Duration.ofMillis(200)));
        }
    }

    private Map<String, Load.Timing> time() {
        Map<String, Load.Timing> timings = new LinkedHashMap<>();
        pages().forEach((page, load) -> {
            // The connections are new, and have yet to prepare this page's statements.
            load.runFor(eachPage.dividedBy(3));
            timings.put(page, load.runFor(eachPage));
        });
        return timings;
    }

    private Map<String, Load> pages() {
        try (Database database = stack.database()) {
            Reader small = new Reader(stack, database, DemoAccount.EMPLOYER);
            Reader largest = new Reader(stack, database, DemoAccount.EMPLOYER_2);
            Reader lab = new Reader(stack, database, DemoAccount.LAB);
            Reader province = new Reader(stack, database, DemoAccount.AUTHORITY);
            Reader nation = new Reader(stack, database, DemoAccount.AUTHORITY_2);
            Reader operator = new Reader(stack, database, DemoAccount.OPERATOR);
            Map<String, Load> pages = new LinkedHashMap<>();
            pages.put("First page, small employer", small.firstPage());
            pages.put("First page, largest employer", largest.firstPage());
            pages.put("First page, lab", lab.firstPage());
            pages.put("First page, provincial authority", province.firstPage());
            pages.put("First page, national authority", nation.firstPage());
            pages.put("First page, operator", operator.firstPage());
            pages.put("Site list, largest employer", largest.siteList());
            pages.put("Site list, provincial authority", province.siteList());
            pages.put("Site list, national authority", nation.siteList());
            pages.put("Search, largest employer", largest.search());
            pages.put("Search, provincial authority", province.search());
            pages.put("Search, national authority", nation.search());
            pages.put("Site page, largest employer", largest.sitePage());
            pages.put("Site page, national authority", nation.sitePage());
            pages.put("Survey page, largest employer", largest.surveyPage());
            pages.put("Survey page, lab", lab.surveyPage());
            pages.put("Survey page, national authority", nation.surveyPage());
            pages.put(BARE, largest.barePage());
            return pages;
        }
    }
}
