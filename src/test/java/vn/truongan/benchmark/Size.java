package vn.truongan.benchmark;

import java.util.Locale;

/** How large a country is. Labs are as many at every size, so that each one's share of the work grows too. */
enum Size {
    NATIONAL(2_000, 50_000, 20_000),
    TENTH(200, 5_000, 2_000),
    HUNDREDTH(20, 500, 200);

    static final int LABS = 40;

    final int employers;
    final int sites;
    final int sitesOfLargest;

    Size(int employers, int sites, int sitesOfLargest) {
        this.employers = employers;
        this.sites = sites;
        this.sitesOfLargest = sitesOfLargest;
    }

    static Size named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
