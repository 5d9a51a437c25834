#!/bin/sh
# Prints a new value for each secret of a deployment, as lines of an environment file.
set -eu

for name in \
  POSTGRES_PASSWORD \
  KC_DB_PASSWORD \
  KC_BOOTSTRAP_ADMIN_PASSWORD \
  TRUONGAN_DB_PASSWORD \
  TRUONGAN_DB_OWNER_PASSWORD \
  TRUONGAN_LOGIN_SECRET \
  TRUONGAN_CREDENTIALS_SECRET \
  TRUONGAN_COOKIE_SECRET \
  TRUONGAN_METRICS_TOKEN
do
  value=$(openssl rand -hex 32)
  echo "$name=$value"
done
