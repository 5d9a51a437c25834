# The whole service on one host. docs/deploying.md says how to make .env and tls/, which belong beside this file.

x-confined: &confined
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

services:
  proxy:
    <<: *confined
    image: nginx:1.28
    ports: ["80:80", "443:443"]
    networks: [front]
    read_only: true
    tmpfs: [/run]
    cap_drop: [ALL]
    # The master process reads the key and binds the ports. Its workers are unprivileged.
    cap_add: [CHOWN, DAC_OVERRIDE, KILL, NET_BIND_SERVICE, SETGID, SETUID]
    secrets: [certificate, certificate-key]
    volumes:
      - ../nginx/nginx.conf:/etc/nginx/nginx.conf:ro
      - ../nginx/unavailable.html:/usr/share/nginx/html/unavailable.html:ro
      - ./servers.conf:/etc/nginx/servers.conf:ro
      - ./listen.conf:/etc/nginx/listen.conf:ro
      - proxy-buffers:/var/cache/nginx

  portal:
    <<: *confined
    image: truongan
    build:
      context: ../..
      dockerfile: deploy/Containerfile
      args:
        APP: ${APP:-target/quarkus-app}
    deploy:
      replicas: 2
      resources:
        limits:
          memory: 1536M
    depends_on:
      postgres:
        condition: service_healthy
    networks: [front, data]
    read_only: true
    # A compression library unpacks its native code there.
    tmpfs: ["/tmp:exec,size=512m,mode=1777"]
    cap_drop: [ALL]
    stop_grace_period: 30s
    environment:
      TRUONGAN_URL: ${TRUONGAN_URL:?Set it in .env}
      TRUONGAN_TRUSTED_PROXIES: 172.30.21.0/24
      TRUONGAN_DB_URL: jdbc:postgresql://postgres:5432/truongan
      TRUONGAN_DB_PASSWORD: ${TRUONGAN_DB_PASSWORD:?Set it in .env}
      TRUONGAN_DB_OWNER_PASSWORD: ${TRUONGAN_DB_OWNER_PASSWORD:?Set it in .env}
      TRUONGAN_LOGIN_URL: ${TRUONGAN_URL}/realms/truongan
      TRUONGAN_LOGIN_INTERNAL_URL: http://keycloak:8080/realms/truongan
      TRUONGAN_LOGIN_SECRET: ${TRUONGAN_LOGIN_SECRET:?Set it in .env}
      TRUONGAN_CREDENTIALS_SECRET: ${TRUONGAN_CREDENTIALS_SECRET:?Set it in .env}
      TRUONGAN_COOKIE_SECRET: ${TRUONGAN_COOKIE_SECRET:?Set it in .env}
      TRUONGAN_METRICS_TOKEN: ${TRUONGAN_METRICS_TOKEN:-}
      TRUONGAN_SMTP_HOST: ${TRUONGAN_SMTP_HOST:-}
      TRUONGAN_SMTP_PORT: ${TRUONGAN_SMTP_PORT:-}
      TRUONGAN_SMTP_TLS: ${TRUONGAN_SMTP_TLS:-}
      TRUONGAN_SMTP_USER: ${TRUONGAN_SMTP_USER:-}
      TRUONGAN_SMTP_PASSWORD: ${TRUONGAN_SMTP_PASSWORD:-}
      TRUONGAN_SMTP_FROM: ${TRUONGAN_SMTP_FROM:-}
    healthcheck:
      # Bash alone, since neither this image nor Keycloak's is sure to have curl.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3
          && head -1 <&3 | grep -q 200
      interval: 10s
      timeout: 10s
      start_period: 2m

  keycloak:
    <<: *confined
    image: truongan-keycloak
    build:
      context: ../..
      dockerfile: deploy/keycloak/Containerfile
      args:
        APP: ${APP:-target/quarkus-app}
    deploy:
      resources:
        limits:
          memory: 1536M
    depends_on:
      postgres:
        condition: service_healthy
    # The admin console, for this host alone.
    ports: ["127.0.0.1:8180:8080"]
    networks: [front, data]
    cap_drop: [ALL]
    environment:
      TRUONGAN_URL: ${TRUONGAN_URL}
      TRUONGAN_LOGIN_SECRET: ${TRUONGAN_LOGIN_SECRET}
      TRUONGAN_CREDENTIALS_SECRET: ${TRUONGAN_CREDENTIALS_SECRET}
      KC_CACHE: local
      KC_DB_URL: jdbc:postgresql://postgres:5432/keycloak
      KC_DB_PASSWORD: ${KC_DB_PASSWORD:?Set it in .env}
      KC_HOSTNAME_ADMIN: http://localhost:8180
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KC_BOOTSTRAP_ADMIN_PASSWORD:?Set it in .env}
    healthcheck:
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/9000 && printf 'GET /health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3
          && head -1 <&3 | grep -q 200
      interval: 10s
      timeout: 10s
      start_period: 3m

  postgres:
    <<: *confined
    image: postgres:17
    # Each replica of the portal may take 51, and Keycloak 20.
    command: [postgres, --max_connections=200]
    networks: [data]
    shm_size: 256m
    stop_grace_period: 1m
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      TRUONGAN_DB_PASSWORD: ${TRUONGAN_DB_PASSWORD}
      TRUONGAN_DB_OWNER_PASSWORD: ${TRUONGAN_DB_OWNER_PASSWORD}
      KC_DB_PASSWORD: ${KC_DB_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
      # Run once, in this order, when the volume is empty.
      - ../postgres/truongan.sql:/docker-entrypoint-initdb.d/1-truongan.sql:ro
      - ../postgres/keycloak.sql:/docker-entrypoint-initdb.d/2-keycloak.sql:ro
      - ../postgres/passwords.sql:/docker-entrypoint-initdb.d/3-passwords.sql:ro
    healthcheck:
      # By TCP, on which the server does not listen while those files run.
      test: [CMD, pg_isready, --host=127.0.0.1]
      interval: 5s
      start_period: 1m

networks:
  front:
    ipam:
      config:
        - subnet: 172.30.21.0/24
  data:
    internal: true

volumes:
  database:
  proxy-buffers:

secrets:
  certificate:
    file: ./tls/certificate.pem
  certificate-key:
    file: ./tls/key.pem
