# Copy .env.example to .env, fill it in, then: docker compose up --build --detach
name: gocoach

x-confined: &confined
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: json-file
    options: { max-size: 10m, max-file: "3" }

x-gocoach: &gocoach
  <<: *confined
  build: .
  user: node
  init: true
  # Longer than the time limit plus the 20 seconds that a process allows itself to drain.
  stop_grace_period: 30s
  tmpfs: ["/tmp:size=16m"]
  depends_on:
    redis: { condition: service_healthy }

x-settings: &settings
  REDIS_URL: "redis://:${REDIS_PASSWORD:?set REDIS_PASSWORD in .env, to letters and digits}@redis:6379"
  GOCOACH_TIME_LIMIT: ${GOCOACH_TIME_LIMIT:-}
  GOCOACH_MEMORY_LIMIT: ${GOCOACH_MEMORY_LIMIT:-}
  GOCOACH_SOURCE_LIMIT: ${GOCOACH_SOURCE_LIMIT:-}
  GOCOACH_OUTPUT_LIMIT: ${GOCOACH_OUTPUT_LIMIT:-}
  GOCOACH_TAKEOVER: ${GOCOACH_TAKEOVER:-}
  GOCOACH_LOG_LEVEL: ${GOCOACH_LOG_LEVEL:-}

services:
  redis:
    <<: *confined
    image: redis:7-alpine
    user: redis
    command: [redis-server, --requirepass, "${REDIS_PASSWORD}", --appendonly, "yes", --maxmemory, 512mb, --maxmemory-policy, noeviction]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 5s
      timeout: 3s
      retries: 12
    volumes: ["redis-data:/data"]
    networks: [gateways, workers]

  gateway:
    <<: *gocoach
    command: [start, --role, gateway]
    environment:
      <<: *settings
      DISCORD_TOKEN: ${DISCORD_TOKEN:-}
      DISCORD_GUILD_ID: ${DISCORD_GUILD_ID:-}
      SLACK_BOT_TOKEN: ${SLACK_BOT_TOKEN:-}
      SLACK_APP_TOKEN: ${SLACK_APP_TOKEN:-}
      GOCOACH_USER_RATE: ${GOCOACH_USER_RATE:-}
      GOCOACH_SERVER_RATE: ${GOCOACH_SERVER_RATE:-}
      GOCOACH_USER_QUEUE: ${GOCOACH_USER_QUEUE:-}
      GOCOACH_TOTAL_QUEUE: ${GOCOACH_TOTAL_QUEUE:-}
    mem_limit: 512m
    networks: [gateways, outside]

  # Workers run strangers' code: they get no token, and their one network has no way out and no gateway on it.
  worker:
    <<: *gocoach
    command: [start, --role, worker]
    environment:
      <<: *settings
      GOCOACH_SANDBOXES: "2"
    mem_limit: 2g
    memswap_limit: 2g
    pids_limit: 256
    deploy: { replicas: 2 }
    networks: [workers]

networks:
  outside: {}
  gateways: { internal: true }
  workers: { internal: true }

volumes:
  redis-data: {}
