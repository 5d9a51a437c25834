package vn.truongan.drills;

import java.util.Locale;

/** A process of the topology. */
enum Part {
    POSTGRES,
    KEYCLOAK,
    PORTAL_1,
    PORTAL_2,
    PROXY;

    /** As topology.sh calls it. */
    String inScript() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
