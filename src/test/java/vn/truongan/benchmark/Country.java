package vn.truongan.benchmark;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import vn.truongan.local.DemoAccount;
import vn.truongan.province.Province;
import vn.truongan.testing.Api;

/**
 * Makes a country's invented data in two steps. The portal itself makes a few model sites in a demo database, and SQL
 * then copies their rows many times over, finding the tables and columns in the catalogue.
 */
public final class Country {
    private Country() {}

    /**
     * For a server of your own: {@code models JDBC_URL PORTAL_URL LOGIN_URL} while a demo runs, and once it has stopped
     * {@code copy JDBC_URL SIZE NEW_DATABASE}. The JDBC URL is the superuser's.
     */
    public static void main(String[] arguments) throws InterruptedException {
        try (Database demo = new Database(arguments[1])) {
            if (arguments[0].equals("models")) {
                playModels(demo, arguments[2], arguments[3]);
            } else {
                try (Database country = demo.copyAs(arguments[3])) {
                    multiply(country, Size.named(arguments[2]));
                }
            }
        }
    }

    static void playModels(Database demo, String portalUrl, String loginUrl) throws InterruptedException {
        demo.run("create schema seed; create table seed.province (code text, name text, full_name text)");
        for (Province province : Province.all()) {
            demo.run(
                    "insert into seed.province values (?, ?, ?)",
                    province.code(),
                    province.name(),
                    province.fullName());
        }
        demo.runScript("models.sql");

        var parties = new ModelSite.Parties(
                api(DemoAccount.EMPLOYER_2, portalUrl, loginUrl),
                api(DemoAccount.LAB, portalUrl, loginUrl),
                api(DemoAccount.AUTHORITY, portalUrl, loginUrl));
        List<ModelSite> sites =
                Model.all().stream().map(model -> new ModelSite(model, parties)).toList();
        for (ModelSite site : sites) {
            Model model = site.model();
            demo.run(
                    "insert into seed.model values (?, ?, ?)",
                    model.number(),
                    UUID.fromString(site.id()),
                    model.trade().title);
        }
        for (int step = 0; !sites.isEmpty(); step++) {
            sites = takeStep(demo, sites, step);
        }
        demo.runScript("variants.sql");
    }

    static void multiply(Database country, Size size) {
        country.run(
                "create table seed.size as select ?::int employers, ?::int labs, ?::int sites, ?::int largest",
                size.employers,
                Size.LABS,
                size.sites,
                size.sitesOfLargest);
        country.runScript("organisations.sql");
        country.runScript("copies.sql");
        List<String> tables = country.column("select table_name from seed.copying");
        tables.parallelStream().forEach(table -> {
            try (Database own = country.connectAgain()) {
                own.run("call seed.fill(?)", table);
                own.run("vacuum (freeze, analyze) " + table);
            }
        });
        country.runScript("papers.sql");
        country.run("call recount_tallies()");
        country.run("drop schema seed cascade");
        country.run("vacuum analyze organisation, membership, jurisdiction, instrument, notice, filing, tally");
        // A table filled beside others could not yet be marked as visible to all, which scans of an index alone need.
        country.run("vacuum");
    }

    static Api api(DemoAccount account, String portalUrl, String loginUrl) {
        return new Api(portalUrl, loginUrl, account.login(), DemoAccount.PASSWORD);
    }

    /** Takes one step at each site and lets time pass there. Gives the sites that have more to take. */
    private static List<ModelSite> takeStep(Database demo, List<ModelSite> sites, int step)
            throws InterruptedException {
        sites.forEach(site -> site.take(site.model().steps().get(step)));
        while (!demo.value("select count(*) from unannounced_event").equals("0")) {
            TimeUnit.MILLISECONDS.sleep(100);
        }
        sites.stream()
                .map(ModelSite::model)
                .forEach(model -> demo.run("call seed.age(?, ?)", model.number(), model.daysAfter(step)));
        return sites.stream()
                .filter(site -> site.model().steps().size() > step + 1)
                .toList();
    }
}
