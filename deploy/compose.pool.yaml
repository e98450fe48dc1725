# A pool of your own machines, on http://127.0.0.1:8080. Put a proxy with TLS before it for a team.
# docs/pool.md says how to make the four secrets. Load the machines with: selexor inventory load FILE
name: selexor-pool

x-service: &service
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  restart: unless-stopped
  stop_grace_period: 60s
  env_file:
    - ../k8s/base/settings.env
    - ../k8s/overlays/pool/settings.env
  depends_on:
    topics: {condition: service_completed_successfully}
    postgres: {condition: service_healthy}

x-secrets: &secrets
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  SELEXOR_SEALING_KEYS: ${SELEXOR_SEALING_KEYS:?}
  SELEXOR_SERVICE_TOKENS: ${SELEXOR_SERVICE_TOKENS:?}

x-database: &database
  QUARKUS_DATASOURCE_USERNAME: selexor
  QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?}

services:
  web-gateway:
    <<: *service
    image: selexor/web-gateway:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: web-gateway}}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *secrets

  request-service:
    <<: *service
    image: selexor/request-service:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: request-service}}
    environment:
      <<: [*secrets, *database]
      SELEXOR_DATABASE_URL: postgresql://postgres:5432/selexor_requests

  acquisition-service:
    <<: *service
    image: selexor/acquisition-service:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: acquisition-service}}
    environment:
      <<: [*secrets, *database]
      SELEXOR_DATABASE_URL: postgresql://postgres:5432/selexor_acquisition
      SELEXOR_LEDGER_OPERATOR_KEY: ${SELEXOR_LEDGER_OPERATOR_KEY:?}

  vessel-catalog-service:
    <<: *service
    image: selexor/vessel-catalog-service:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: vessel-catalog-service}}
    environment:
      <<: [*secrets, *database]
      SELEXOR_DATABASE_URL: postgresql://postgres:5432/selexor_catalog

  topics:
    extends: {file: compose.yaml, service: topics}

  kafka:
    extends: {file: compose.yaml, service: kafka}
    restart: unless-stopped

  postgres:
    extends: {file: compose.yaml, service: postgres}
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}

volumes:
  kafka:
  postgres:
