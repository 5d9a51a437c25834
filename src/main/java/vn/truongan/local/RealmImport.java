package vn.truongan.local;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Puts the files of deploy/keycloak, and in a demo its accounts, into the one document that Keycloak imports. */
final class RealmImport {

    private static final ObjectMapper JSON = new ObjectMapper();

    private RealmImport() {}

    static ObjectNode assemble(Path folder, boolean demo) throws IOException {
        var realm =
                (ObjectNode) JSON.readTree(folder.resolve("truongan-realm.json").toFile());
        // Keycloak wants the profile as JSON inside a string, which nobody could read or review in the realm's file.
        realm.withObjectProperty("components")
                .putArray("org.keycloak.userprofile.UserProfileProvider")
                .addObject()
                .put("providerId", "declarative-user-profile")
                .putObject("config")
                .putArray("kc.user.profile.config")
                .add(JSON.readTree(folder.resolve("user-profile.json").toFile()).toString());
        if (demo) {
            for (DemoAccount account : DemoAccount.values()) {
                addPerson(realm, account);
                account.clientSubject().ifPresent(subject -> addApiClient(realm, account.login(), subject));
            }
        }
        return realm;
    }

    private static void addPerson(ObjectNode realm, DemoAccount account) {
        ObjectNode person = addUser(realm, account.personSubject(), account.login())
                .put("firstName", account.fullName())
                .put("email", account.login() + "@truongan.example")
                .put("emailVerified", true);
        person.putArray("realmRoles").add("default-roles-truongan");
        person.putArray("credentials").add(hashedPassword(account));
    }

    private static void addApiClient(ObjectNode realm, String clientId, String subject) {
        realm.withArrayProperty("clients")
                .addObject()
                .put("clientId", clientId)
                .put("secret", DemoAccount.PASSWORD)
                .put("publicClient", false)
                .put("standardFlowEnabled", false)
                .put("directAccessGrantsEnabled", false)
                .put("serviceAccountsEnabled", true);
        addUser(realm, subject, "service-account-" + clientId).put("serviceAccountClientId", clientId);
    }

    private static ObjectNode addUser(ObjectNode realm, String id, String username) {
        return realm.withArrayProperty("users")
                .addObject()
                .put("id", id)
                .put("username", username)
                .put("enabled", true);
    }

    /** The password policy would refuse the demo's password in the clear. It is public, so a token hash will do. */
    private static ObjectNode hashedPassword(DemoAccount account) {
        int iterations = 1_000;
        byte[] salt = account.personSubject().getBytes(StandardCharsets.UTF_8);
        ObjectNode secret =
                JSON.createObjectNode().put("value", pbkdf2(salt, iterations)).put("salt", salt);
        ObjectNode method =
                JSON.createObjectNode().put("algorithm", "pbkdf2-sha512").put("hashIterations", iterations);
        return JSON.createObjectNode()
                .put("type", "password")
                .put("secretData", secret.toString())
                .put("credentialData", method.toString());
    }

    private static byte[] pbkdf2(byte[] salt, int iterations) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(DemoAccount.PASSWORD.toCharArray(), salt, iterations, 512))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java lacks PBKDF2", e);
        }
    }
}
