-- Keycloak's role and database, if it shares the portal's server. Run it once as a superuser, then set the password:
--   psql -v ON_ERROR_STOP=1 -f keycloak.sql -c '\password keycloak'

CREATE ROLE keycloak LOGIN NOSUPERUSER NOCREATEDB NOCREATEROLE NOBYPASSRLS;

CREATE DATABASE keycloak OWNER keycloak TEMPLATE template0 ENCODING 'UTF8' LOCALE_PROVIDER libc LOCALE 'C';

REVOKE ALL ON DATABASE keycloak FROM PUBLIC;
