package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadyMessageTest {

    @TempDir
    Path data;

    @Test
    void showsTheLinkThatThePortalLoggedForTheFirstOperator() throws IOException {
        String message =
                messageAfter(false, "INFO started\nWARN First operator: http://localhost:18000/invitations/a-B_9\n");

        assertThat(message)
                .contains(
                        "ready at http://localhost:18000\n",
                        "First operator: http://localhost:18000/invitations/a-B_9\n")
                .doesNotContain("demo-");
    }

    @Test
    void listsTheAccountsOfADemo() throws IOException {
        assertThat(messageAfter(true, "INFO started\n"))
                .contains("demo-employer", "demo-operator", "http://localhost:18100/realms/truongan/")
                .doesNotContain("First operator");
    }

    private String messageAfter(boolean demo, String portalLog) throws IOException {
        var portal = new Portal(Files.writeString(data.resolve("portal.log"), portalLog));
        return new ReadyMessage(new Ports(18_000, 18_100), data, demo, portal.firstOperatorLink()).text();
    }
}
