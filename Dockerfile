ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY pom.xml .
COPY src/main src/main
RUN mvn --batch-mode --quiet -Paot -Dquick -Dmaven.test.skip=true package \
 && java -Djarmode=tools -jar target/wellspring.jar extract --layers --destination layers

FROM ${RUNTIME_IMAGE}
LABEL org.opencontainers.image.title=Wellspring org.opencontainers.image.version=1.0.0
# OpenShift runs a container under an arbitrary user id, in group 0.
RUN useradd --system --uid 10001 --gid 0 wellspring && install -d -o wellspring -g 0 -m 2775 /data
WORKDIR /app
# The dependencies change least, so they get the lowest layer.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
COPY deploy/start.sh deploy/train.sh deploy/health.sh deploy/temporary-folder.sh ./
# Here and not in the build stage, since only the JVM that made an AOT cache can use it.
RUN bash train.sh
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 WELLSPRING_DATADIR=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=3s --start-period=30s CMD ["bash", "/app/health.sh"]
ENTRYPOINT ["bash", "start.sh"]
