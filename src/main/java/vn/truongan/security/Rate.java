package vn.truongan.security;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of request that are counted, each on its own. Told by address, so a new export is covered unasked. */
enum Rate {
    TOOLS("GET /(calculator|estimator)(/.*)?"),
    LINKS("\\w+ /(check|feeds|invitations|confirm-address)(/.*)?"),
    SIGN_UPS("POST (/sign-up|/o/.*/(invitations/new|invitation))"),
    EVALUATIONS("POST /api/v1/evaluations"),
    UPLOADS("POST /api/v1/(orders/[^/]+/surveys|sites/[^/]+/results|surveys/[^/]+/(files|confirm)|register/imports)"),
    EXPORTS("GET /(o|api)/.*\\.(csv|xlsx|pdf)|POST /(o|api)/.*/export");

    private final Pattern requests;

    Rate(String requests) {
        this.requests = Pattern.compile(requests);
    }

    static Optional<Rate> of(Demand demand) {
        String line = demand.line();
        return Stream.of(values())
                .filter(rate -> rate.requests.matcher(line).matches())
                .findFirst()
                .or(() -> demand.multipart() || demand.rereadsAFile() ? Optional.of(UPLOADS) : Optional.empty());
    }

    int perMinute(LimitsConfig limits) {
        return switch (this) {
            case TOOLS -> limits.tools();
            case LINKS -> limits.links();
            case SIGN_UPS -> limits.signUps();
            case EVALUATIONS -> limits.evaluations();
            case UPLOADS -> limits.uploads();
            case EXPORTS -> limits.exports();
        };
    }

    boolean takesFiles() {
        return this == EVALUATIONS || this == UPLOADS;
    }
}
