package vn.truongan.credential;

enum CredentialState {
    ACTIVE,
    /** The portal refuses its tokens, but its client is still in Keycloak. */
    REVOKED,
    /** Revoked, and gone from Keycloak too. */
    REMOVED
}
