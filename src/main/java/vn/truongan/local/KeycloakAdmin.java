package vn.truongan.local;

import static vn.truongan.local.Secrets.Name.KEYCLOAK_LAUNCHER_SECRET;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;

/** Keycloak's admin API, reached as the launcher's own client in the master realm. */
record KeycloakAdmin(Ports ports, Secrets secrets) {

    static final String CLIENT_ID = "truongan-launcher";

    private static final ObjectMapper JSON = new ObjectMapper();

    String token() throws IOException, InterruptedException {
        String form = "grant_type=client_credentials&client_id=%s&client_secret=%s"
                .formatted(CLIENT_ID, secrets.get(KEYCLOAK_LAUNCHER_SECRET));
        String answer = Http.send(Http.request(ports.login(), "/realms/master/protocol/openid-connect/token")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
        return JSON.readTree(answer).required("access_token").asText();
    }

    /** The realm is imported only once, but the portal's port may differ at every start. */
    void pointAtPortal() throws IOException, InterruptedException {
        String token = token();
        String found = Http.send(request("/clients?clientId=truongan-portal", token));
        var client = (ObjectNode) JSON.readTree(found).required(0);
        client.put("baseUrl", ports.portalUrl() + "/");
        String byNumber = "http://%s:%d".formatted(Ports.LOOPBACK, ports.portal());
        client.putArray("redirectUris").add(ports.portalUrl() + "/sign-in").add(byNumber + "/sign-in");
        client.withObjectProperty("attributes")
                .put("post.logout.redirect.uris", ports.portalUrl() + "/##" + byNumber + "/");
        Http.send(request("/clients/" + client.required("id").asText(), token)
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString(client.toString())));
    }

    /** The sign-in page offers to reset a password only while there is a server to send the link through. */
    void useMailServer(Map<String, String> server) throws IOException, InterruptedException {
        Map<String, ?> change = Map.of("smtpServer", server, "resetPasswordAllowed", !server.isEmpty());
        Http.send(request("", token())
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString(JSON.writeValueAsString(change))));
    }

    private HttpRequest.Builder request(String path, String token) {
        return Http.request(ports.login(), "/admin" + Keycloak.REALM_PATH + path)
                .header("Authorization", "Bearer " + token);
    }
}
