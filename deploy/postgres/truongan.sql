-- The portal's roles and database, for PostgreSQL 15 or later. Run it once as a superuser, then set the passwords:
--   psql -v ON_ERROR_STOP=1 -f truongan.sql -c '\password truongan_owner' -c '\password truongan_app'

-- Owns the tables and runs the migrations.
CREATE ROLE truongan_owner LOGIN NOSUPERUSER NOCREATEDB NOCREATEROLE NOBYPASSRLS;

-- Serves requests. It owns nothing, so it cannot switch row security off. The migrations grant it what it needs.
CREATE ROLE truongan_app LOGIN NOSUPERUSER NOCREATEDB NOCREATEROLE NOBYPASSRLS;

-- Every server has the locale C, and no system update can change its order under an index.
CREATE DATABASE truongan OWNER truongan_owner TEMPLATE template0 ENCODING 'UTF8' LOCALE_PROVIDER libc LOCALE 'C';

REVOKE ALL ON DATABASE truongan FROM PUBLIC;
GRANT CONNECT ON DATABASE truongan TO truongan_app;
