-- An organisation's API credentials. Each is a Keycloak client, and only Keycloak knows its secret.

create table api_credential (
    id              uuid primary key,
    organisation_id uuid not null references organisation,
    label           text not null,
    role            text not null check (role in ('EDITOR', 'VIEWER')),
    client_key      uuid not null, -- the client's id in Keycloak's admin API
    subject         text not null, -- its service account, which is the member
    created_by      text not null,
    created_at      timestamptz not null,
    state           text not null check (state in ('ACTIVE', 'REVOKED', 'REMOVED'))
);

create index on api_credential (organisation_id, created_at);


call force_row_security('api_credential');
grant select, insert, update (state) on api_credential to truongan_app;

create policy organisation_manages on api_credential
    using (organisation_id = current_organisation());
