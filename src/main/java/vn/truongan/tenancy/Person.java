package vn.truongan.tenancy;

/** Someone, or an API client, whom Keycloak vouches for. */
public record Person(String subject, String name) {}
