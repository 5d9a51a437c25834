package vn.truongan.local;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;

/** The accounts that Keycloak holds in a demo, and nowhere else. The names are invented. */
public enum DemoAccount {
    EMPLOYER("demo-employer", "Nguyễn Thị Minh Hạnh"),
    EMPLOYER_2("demo-employer-2", "Trần Quốc Bảo"),
    LAB("demo-lab", "Lê Văn Khoa"),
    LAB_2("demo-lab-2", "Phạm Thu Trang"),
    AUTHORITY("demo-authority", "Vũ Đức Thịnh"),
    AUTHORITY_2("demo-authority-2", "Huỳnh Ngọc Diễm"),
    OPERATOR("demo-operator", "Đặng Hoài Nam");

    /** Every person's password and every API client's secret. */
    public static final String PASSWORD = "demo";

    private final String login;
    private final String fullName;

    DemoAccount(String login, String fullName) {
        this.login = login;
        this.fullName = fullName;
    }

    /** The person's user name, and the API client's id. */
    public String login() {
        return login;
    }

    public String fullName() {
        return fullName;
    }

    /** The {@code sub} of the person's tokens, the same in every demo. */
    public String personSubject() {
        return fixedId("person");
    }

    /** The {@code sub} of the API client's tokens. The operator is a person only. */
    public Optional<String> clientSubject() {
        return this == OPERATOR ? Optional.empty() : Optional.of(fixedId("client"));
    }

    private String fixedId(String kind) {
        return UUID.nameUUIDFromBytes((kind + ":" + login).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
