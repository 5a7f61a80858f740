ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY pom.xml .
COPY src/main src/main
RUN mvn --batch-mode --quiet -Paot -Dquick -Dmaven.test.skip=true package \
 && java -Djarmode=tools -jar target/wellspring.jar extract --layers --destination layers

FROM ${RUNTIME_IMAGE}
RUN useradd --system --uid 10001 wellspring && install -d -o wellspring /data
WORKDIR /app
# The dependencies change least, so they get the lowest layer.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
COPY deploy/start.sh deploy/train.sh ./
# Here and not in the build stage, since only the JVM that made an AOT cache can use it.
RUN bash train.sh
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 WELLSPRING_DATADIR=/data
VOLUME /data
EXPOSE 8080
# By bash, since the JRE image has no curl.
HEALTHCHECK --interval=10s --timeout=3s --start-period=30s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q UP <&3"]
ENTRYPOINT ["bash", "start.sh"]
