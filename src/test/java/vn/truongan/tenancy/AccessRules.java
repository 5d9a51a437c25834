package vn.truongan.tenancy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.testing.Route;

/** Who may use each route, as {@link #FILE} states it. The portal does not read that file; the tests hold it to it. */
record AccessRules(Map<String, Rule> byRoute) {

    static final Path FILE = Path.of("src/test/resources/access-rules.txt");

    enum Audience {
        ANYONE,
        MONITOR,
        SIGNED_IN,
        MEMBERS
    }

    /** For members: of which kinds of organisation, and from which role up. */
    record Rule(Audience audience, Set<OrganisationKind> kinds, Role least) {

        /** "anyone", "monitor", "signed in", or as in "editor of employer, lab". */
        static Rule parse(String heading) {
            String[] parts = heading.toUpperCase(Locale.ROOT).split(" OF ", 2);
            if (parts.length == 1) {
                return new Rule(
                        Audience.valueOf(parts[0].replace(' ', '_')),
                        EnumSet.allOf(OrganisationKind.class),
                        Role.VIEWER);
            }
            Set<OrganisationKind> kinds = Stream.of(parts[1].split(", "))
                    .map(OrganisationKind::valueOf)
                    .collect(Collectors.toSet());
            return new Rule(Audience.MEMBERS, kinds, Role.valueOf(parts[0]));
        }

        boolean admits(OrganisationKind kind, Role role) {
            return kinds.contains(kind) && (role == least || role == Role.ADMIN || least == Role.VIEWER);
        }
    }

    static AccessRules read() throws IOException {
        Map<String, Rule> byRoute = new HashMap<>();
        Rule rule = null;
        for (String line : Files.readAllLines(FILE)) {
            if (line.startsWith("[")) {
                rule = Rule.parse(line.substring(1, line.length() - 1));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] route = line.split(" +", 2);
                for (String method : route[0].split(",", -1)) {
                    if (byRoute.put(method + " " + route[1], rule) != null) {
                        throw new IllegalStateException("Two rules for " + line);
                    }
                }
            }
        }
        return new AccessRules(byRoute);
    }

    boolean cover(Route route) {
        return byRoute.containsKey(route.toString());
    }

    Rule of(Route route) {
        return byRoute.get(route.toString());
    }
}
