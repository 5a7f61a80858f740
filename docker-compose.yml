# docker compose up                      one container on port 8080, with SQLite in a volume
# docker compose --profile cluster up    also two replicas on PostgreSQL, behind nginx on port 8081

x-wellspring: &wellspring
  build: .
  restart: unless-stopped
  # Longer than the 20 seconds that the service gives replies to finish.
  stop_grace_period: 30s
  cap_drop: [ALL]

x-replica: &replica
  <<: *wellspring
  profiles: [cluster]
  environment:
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/wellspring
    SPRING_DATASOURCE_USERNAME: wellspring
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:-wellspring}
    SPRING_APPLICATION_JSON: ${WELLSPRING_SETTINGS:-}
    SERVER_FORWARDHEADERSSTRATEGY: native
    WELLSPRING_LIMITS_COMPUTETIME: ${WELLSPRING_COMPUTE_SECONDS:-300}s
    # The replicas share one machine, so each runs one part of a job at a time unless told otherwise.
    WELLSPRING_JOBS_THREADS: ${WELLSPRING_JOB_THREADS:-1}
  depends_on:
    postgres:
      condition: service_healthy

services:
  wellspring:
    <<: *wellspring
    ports:
      - "${WELLSPRING_BIND:-127.0.0.1}:8080:8080"
    environment:
      SPRING_APPLICATION_JSON: ${WELLSPRING_SETTINGS:-}
    volumes:
      - data:/data

  replica-1: *replica
  replica-2: *replica

  postgres:
    image: postgres:17-alpine
    profiles: [cluster]
    restart: unless-stopped
    environment:
      POSTGRES_USER: wellspring
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-wellspring}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=wellspring]
      interval: 3s
      retries: 20
    volumes:
      - postgres:/var/lib/postgresql/data

  nginx:
    image: nginx:1.28-alpine
    profiles: [cluster]
    restart: unless-stopped
    ports:
      - "${WELLSPRING_BIND:-127.0.0.1}:8081:8081"
    environment:
      WELLSPRING_COMPUTE_SECONDS: ${WELLSPRING_COMPUTE_SECONDS:-300}
    command: [sh, -c, "sh /deploy/nginx-site.sh /deploy/nginx.conf >/etc/nginx/conf.d/default.conf && exec nginx -g 'daemon off;'"]
    volumes:
      - ./deploy:/deploy:ro
    depends_on: [replica-1, replica-2]

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [cluster]
    restart: unless-stopped
    ports:
      - "127.0.0.1:9090:9090"
    volumes:
      - ./deploy/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - prometheus:/prometheus

volumes:
  data:
  postgres:
  prometheus:
