# The whole system with a simulated testbed, on http://127.0.0.1:8080. It has the demo overlay's settings, and its
# secrets, which are public.
name: selexor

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
    - ../k8s/overlays/demo/settings.env
    - ../k8s/overlays/demo/secrets.env
  depends_on:
    topics: {condition: service_completed_successfully}
    postgres: {condition: service_healthy}
    simulator: {condition: service_started}

x-database: &database
  QUARKUS_DATASOURCE_USERNAME: selexor
  QUARKUS_DATASOURCE_PASSWORD: demo

x-simulator: &simulator
  build: {context: .., dockerfile: deploy/Dockerfile, target: simulator}

services:
  web-gateway:
    <<: *service
    image: selexor/web-gateway:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: web-gateway}}
    ports: ["127.0.0.1:8080:8080"]

  request-service:
    <<: *service
    image: selexor/request-service:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: request-service}}
    environment:
      <<: *database
      SELEXOR_DATABASE_URL: postgresql://postgres:5432/selexor_requests

  acquisition-service:
    <<: *service
    image: selexor/acquisition-service:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: acquisition-service}}
    environment:
      <<: *database
      SELEXOR_DATABASE_URL: postgresql://postgres:5432/selexor_acquisition

  vessel-catalog-service:
    <<: *service
    image: selexor/vessel-catalog-service:0.2.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: service, args: {SERVICE: vessel-catalog-service}}
    environment:
      <<: *database
      SELEXOR_DATABASE_URL: postgresql://postgres:5432/selexor_catalog

  simulator:
    <<: *simulator
    image: selexor/simulator:0.2.0
    command: [data=/data, listen=0.0.0.0, http-port=8080, central-port=10102, socks-port=1080]
    volumes: ["simulator:/data"]

  topics:
    <<: *simulator
    entrypoint: [/opt/selexor/bin/selexor, topics, "--kafka=kafka:9092"]
    depends_on: [kafka]

  kafka:
    image: apache/kafka:4.1.2
    env_file: [../k8s/overlays/demo/kafka.env]
    volumes: ["kafka:/var/lib/kafka/data"]

  postgres:
    image: postgres:17
    command: [-c, max_connections=300]
    environment: {POSTGRES_USER: selexor, POSTGRES_PASSWORD: demo}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ../k8s/overlays/demo/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=selexor]
      interval: 2s
      retries: 60

volumes:
  simulator:
  kafka:
  postgres:
