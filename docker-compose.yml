# The scaled deployment. It needs three secrets in the environment or in .env: see docs/deployment.md.
name: railbid

x-railbid: &railbid
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-settings: &settings
  RAILBID_DATABASE_URL: "postgresql://railbid:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}@postgres:5432/railbid"
  RAILBID_BROKER_URL: "redis://:${REDIS_PASSWORD:?set REDIS_PASSWORD}@redis:6379/0"

services:
  api:
    <<: *railbid
    command: [serve, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *settings
      RAILBID_MANAGER_KEY: "${RAILBID_MANAGER_KEY:?set RAILBID_MANAGER_KEY}"
    ports: ["${RAILBID_LISTEN:-127.0.0.1:8000}:8000"]
    healthcheck:
      test: [CMD, python, -c, "import sys, urllib.request as r; r.urlopen(sys.argv[1])", "http://127.0.0.1:8000/readyz"]
      interval: 10s
      timeout: 10s
      start_period: 30s

  worker:
    <<: *railbid
    command: [worker]
    environment:
      <<: *settings
      RAILBID_SOLVER_THREADS: "${RAILBID_SOLVER_THREADS:-1}"
    deploy:
      replicas: 2
    healthcheck:
      test: [CMD, railbid, worker, --check]
      interval: 30s
      timeout: 20s
      start_period: 30s

  migrate:
    <<: *railbid
    command: [migrate]
    environment: *settings
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: railbid
      POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}"
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: while it sets itself up, the image runs a temporary server on a Unix socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=railbid]
      interval: 5s
      start_period: 30s

  redis:
    image: redis:7
    restart: unless-stopped
    # It carries job ids alone, which the API sends again if they are lost, so it keeps nothing on disk.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set REDIS_PASSWORD}"]
    environment:
      REDISCLI_AUTH: "${REDIS_PASSWORD:?set REDIS_PASSWORD}"
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 5s

volumes:
  postgres: {}
