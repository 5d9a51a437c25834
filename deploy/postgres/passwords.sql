-- Gives the roles of truongan.sql and keycloak.sql the passwords in psql's environment.
\getenv serving TRUONGAN_DB_PASSWORD
\getenv owner TRUONGAN_DB_OWNER_PASSWORD
\getenv keycloak KC_DB_PASSWORD

-- Keeps them out of the server's log.
SET log_statement = 'none';
SET log_min_error_statement = 'panic';

ALTER ROLE truongan_app PASSWORD :'serving';
ALTER ROLE truongan_owner PASSWORD :'owner';
ALTER ROLE keycloak PASSWORD :'keycloak';
