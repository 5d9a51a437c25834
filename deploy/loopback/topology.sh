#!/bin/bash
# The topology of the Compose file as plain processes on 127.0.0.1, for trials and for the fault drills.
set -euo pipefail

usage() {
  cat >&2 <<'END'
Usage: topology.sh create FOLDER [--port 8443] [--demo]
       topology.sh start FOLDER [PART...]
       topology.sh stop FOLDER [PART...]
The parts are postgres, keycloak, portal-1, portal-2 and proxy. They take the port and the five after it.
END
  exit 2
}

fail() {
  echo "$*" >&2
  exit 1
}

# PostgreSQL refuses to run as root, and nothing else here needs to.
unprivileged=()
if ((EUID == 0)); then
  unprivileged=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
fi
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# Three JVMs share the machine with whatever tries them. The quick compiler shortens their start.
java_options=(-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=200m -XX:+UseSerialGC)
PATH=$PATH:/usr/sbin:$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)

load_settings() {
  [[ -f $folder/settings.env ]] || fail "$folder holds no topology. Create one first."
  cd "$folder"
  set -a
  # shellcheck source=/dev/null
  source settings.env
  set +a
}

# Creating

create() {
  local port=8443 demo=()
  while (($#)); do
    case $1 in
      --port) [[ ${2:-} =~ ^[1-9][0-9]{3,4}$ ]] || usage; port=$2; shift 2 ;;
      --demo) demo=(--demo); shift ;;
      *) usage ;;
    esac
  done
  local program home built
  for program in nginx postgres psql openssl curl envsubst unzip "$java"; do
    command -v "$program" >/dev/null || fail "Cannot find $program."
  done
  home=$(cd "$(dirname "$0")/../.." && pwd)
  built=$home
  [[ -f $home/pom.xml ]] && built=$home/target
  [[ -d $built/quarkus-app ]] || fail "Cannot find $built/quarkus-app. Run mvn package first."
  mkdir -p "$folder"
  [[ -z $(ls -A "$folder") ]] || fail "$folder is not empty."

  (umask 077 && new_settings "$port" >"$folder/settings.env")
  load_settings
  mkdir logs pids portal-1 portal-2
  cp -r "$built/quarkus-app" .
  create_proxy
  create_keycloak
  if ((EUID == 0)); then
    # The portal's own files stay root's, as in its container.
    chown -R nobody: . && chown -R root: quarkus-app
  fi
  "${unprivileged[@]}" test -w "$folder" || fail "The user nobody cannot reach $folder."
  create_databases
}

new_settings() {
  sh "$home/deploy/new-secrets.sh"
  cat <<END
PROXY_PORT=$1
PORTAL_1_PORT=$(($1 + 1))
PORTAL_2_PORT=$(($1 + 2))
KEYCLOAK_PORT=$(($1 + 3))
KEYCLOAK_HEALTH_PORT=$(($1 + 4))
POSTGRES_PORT=$(($1 + 5))
TRUONGAN_URL=https://localhost:$1
END
}

create_proxy() {
  mkdir proxy
  cp "$home"/deploy/nginx/* proxy
  envsubst <"$home/deploy/loopback/servers.conf" >proxy/servers.conf
  envsubst <"$home/deploy/loopback/listen.conf" >proxy/listen.conf
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 365 -subj /CN=localhost \
    -addext subjectAltName=DNS:localhost -keyout proxy/key.pem -out proxy/certificate.pem 2>logs/certificate.log
}

# The steps of deploy/keycloak/Containerfile.
create_keycloak() {
  echo "Building Keycloak..."
  unzip -q "$built"/services/keycloak-quarkus-dist-*.zip
  mv keycloak-* keycloak
  cp "$home"/deploy/keycloak/{keycloak.conf,quarkus.properties} keycloak/conf
  cp -r "$home"/deploy/keycloak/themes/* keycloak/themes
  mkdir -p keycloak/data/import
  "$java" -Dtruongan.home="$home" -cp 'quarkus-app/app/*:quarkus-app/lib/main/*' vn.truongan.local.Launcher \
    realm "${demo[@]}" keycloak/data/import/truongan-realm.json
  JAVA_OPTS="${java_options[*]}" keycloak/bin/kc.sh build >logs/keycloak-build.log 2>&1 ||
    fail "Keycloak's build failed. See $folder/logs/keycloak-build.log"
}

create_databases() {
  echo "Creating the databases..."
  (umask 077 && echo "$POSTGRES_PASSWORD" | "${unprivileged[@]}" tee password >/dev/null)
  "${unprivileged[@]}" initdb --username=postgres --pwfile=password --auth=scram-sha-256 --encoding=UTF8 --locale=C \
    postgres >logs/initdb.log
  rm password
  start postgres
  cat "$home"/deploy/postgres/{truongan,keycloak,passwords}.sql | as_superuser
  if ((${#demo[@]})); then
    as_superuser <<<"ALTER DATABASE truongan SET truongan.demo = 'on'"
  fi
  stop postgres
}

as_superuser() {
  PGPASSWORD=$POSTGRES_PASSWORD psql -Xq -v ON_ERROR_STOP=1 -h 127.0.0.1 -p "$POSTGRES_PORT" -U postgres
}

# The parts

run_postgres() {
  launch postgres -D postgres -p "$POSTGRES_PORT" --listen_addresses=127.0.0.1 --unix_socket_directories= \
    --max_connections=200
}

run_keycloak() {
  export KC_CACHE=local KC_BOOTSTRAP_ADMIN_USERNAME=admin KC_HOSTNAME_ADMIN=http://localhost:$KEYCLOAK_PORT
  export KC_DB_URL=jdbc:postgresql://127.0.0.1:$POSTGRES_PORT/keycloak
  export KC_HTTP_HOST=127.0.0.1 KC_HTTP_PORT=$KEYCLOAK_PORT KC_HTTP_MANAGEMENT_PORT=$KEYCLOAK_HEALTH_PORT
  # By default the transaction manager binds a port, only to have a unique number.
  local id=-DCoreEnvironmentBean.processImplementationClassName=com.arjuna.ats.internal.arjuna.utils.UuidProcessId
  export JAVA_OPTS="${java_options[*]} -Xms256m -Xmx768m -XX:MetaspaceSize=192m -Dfile.encoding=UTF-8 $id"
  launch keycloak/bin/kc.sh start --optimized --import-realm
}

run_portal() {
  export QUARKUS_HTTP_HOST=127.0.0.1 QUARKUS_HTTP_PORT=$1 TRUONGAN_TRUSTED_PROXIES=127.0.0.1
  export TRUONGAN_DB_URL=jdbc:postgresql://127.0.0.1:$POSTGRES_PORT/truongan
  export TRUONGAN_LOGIN_URL=$TRUONGAN_URL/realms/truongan
  export TRUONGAN_LOGIN_INTERNAL_URL=http://127.0.0.1:$KEYCLOAK_PORT/realms/truongan
  cd quarkus-app
  launch "$java" "${java_options[@]}" -Xmx512m -XX:+ExitOnOutOfMemoryError -Dfile.encoding=UTF-8 \
    -Djava.io.tmpdir="$folder/$part" -Duser.home="$folder/$part" -jar quarkus-run.jar
}

run() {
  case $part in
    postgres) run_postgres ;;
    keycloak) run_keycloak ;;
    portal-1) run_portal "$PORTAL_1_PORT" ;;
    portal-2) run_portal "$PORTAL_2_PORT" ;;
    proxy) launch nginx -p "$folder" -c proxy/nginx.conf -g 'daemon off; pid proxy/nginx.pid;' ;;
  esac
}

is_ready() {
  local ask=(curl --silent --output /dev/null --max-time 5 --noproxy '*')
  case $part in
    postgres) pg_isready --quiet --host=127.0.0.1 --port="$POSTGRES_PORT" ;;
    keycloak) "${ask[@]}" --fail "http://127.0.0.1:$KEYCLOAK_PORT/realms/truongan" ;;
    portal-1) "${ask[@]}" --fail "http://127.0.0.1:$PORTAL_1_PORT/q/health/ready" ;;
    portal-2) "${ask[@]}" --fail "http://127.0.0.1:$PORTAL_2_PORT/q/health/ready" ;;
    proxy) "${ask[@]}" --cacert proxy/certificate.pem "$TRUONGAN_URL/q/" ;;
  esac
}

# Starting and stopping

# Each part leads a process group of its own, so that one signal reaches Keycloak's JVM as well as its script.
launch() {
  setsid "${unprivileged[@]}" "$@" </dev/null >>"$folder/logs/$part.log" 2>&1 &
  echo $! >"$folder/pids/$part"
}

# The folder tells our process from another that has since been given its number.
is_running() {
  local cwd
  [[ -f pids/$part ]] || return 1
  cwd=/proc/$(<"pids/$part")/cwd
  [[ $(readlink "$cwd" || "${unprivileged[@]}" readlink "$cwd")/ == "$folder"/* ]]
}

start() {
  local part
  for part; do
    is_running || (run)
    until sleep 0.2 && is_ready; do
      is_running || fail "$part has ended. Its log, $folder/logs/$part.log, ends:"$'\n'"$(tail "logs/$part.log")"
    done
    echo "$part is ready"
  done
}

stop() {
  local part
  for part; do
    if is_running; then
      case $part in
        postgres) kill -INT "$(<"pids/$part")" ;;
        *) kill -TERM -- "-$(<"pids/$part")" ;;
      esac
      while is_running; do sleep 0.2; done
    fi
    rm -f "pids/$part"
  done
}

(($# >= 2)) || usage
command=$1
folder=$(realpath -m "$2")
shift 2
if [[ $command == create ]]; then
  create "$@"
  exit
fi

for name; do
  [[ $name =~ ^(postgres|keycloak|portal-[12]|proxy)$ ]] || usage
done
load_settings
case $command in
  start)
    (($#)) || set -- postgres keycloak portal-1 portal-2 proxy
    start "$@"
    echo "The portal is at $TRUONGAN_URL"
    ;;
  stop)
    (($#)) || set -- proxy portal-2 portal-1 keycloak postgres
    stop "$@"
    ;;
  *) usage ;;
esac
