package vn.truongan.local;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the console shows once everything runs. */
record ReadyMessage(Ports ports, Path dataFolder, boolean demo, Optional<String> firstOperatorLink) {

    String text() {
        return "\nTrường An is ready at " + ports.portalUrl() + "\n\n"
                + (demo ? demoAccounts() : "")
                + firstOperatorLink.map(ReadyMessage::firstOperator).orElse("")
                + "Data and logs are in " + dataFolder + "\nPress Ctrl-C to stop.";
    }

    private String demoAccounts() {
        String rows = Arrays.stream(DemoAccount.values())
                .map(account -> "  %-18s%s".formatted(account.login(), account.fullName()))
                .collect(Collectors.joining("\n"));
        return """
                Sign in with the password "%s" as:
                %s

                All but the operator are API clients too, with the secret "%1$s". Tokens come from
                  %s%s/protocol/openid-connect/token

                """.formatted(DemoAccount.PASSWORD, rows, ports.loginUrl(), Keycloak.REALM_PATH);
    }

    private static String firstOperator(String link) {
        return """
                %s
                The portal has no operator yet. To become one, open this link and register
                below the sign-in form. It works once, so keep it to yourself.

                  First operator: %s
                %1$s

                """.formatted("=".repeat(78), link);
    }
}
