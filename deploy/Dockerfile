# After ./mvnw package, from the checkout's root:
#   docker build -f deploy/Dockerfile --target service --build-arg SERVICE=web-gateway -t selexor/web-gateway:0.2.0 .
#   docker build -f deploy/Dockerfile --target simulator -t selexor/simulator:0.2.0 .
# Another BASE needs Java 17 or later on the PATH, and sh, mkdir, chown and dirname.
ARG BASE=eclipse-temurin:17.0.20_8-jre-noble
FROM ${BASE} AS runtime
WORKDIR /opt/selexor
USER 10001:10001

# Also has the selexor command, with which the demo creates its topics.
FROM runtime AS simulator
COPY deploy/distribution/target/selexor/lib lib
COPY deploy/distribution/target/selexor/bin bin
# An empty volume takes its owner from this folder.
USER 0
RUN mkdir /data && chown 10001:10001 /data
USER 10001:10001
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-cp", "/opt/selexor/lib/*", "org.selexor.simulator.SimulatorMain"]

FROM runtime AS service
ARG SERVICE
COPY deploy/distribution/target/selexor/services/${SERVICE}/lib lib
COPY deploy/distribution/target/selexor/services/${SERVICE}/quarkus quarkus
COPY deploy/distribution/target/selexor/services/${SERVICE}/app app
COPY deploy/distribution/target/selexor/services/${SERVICE}/quarkus-run.jar .
COPY deploy/distribution/target/selexor/selexor-client.tar.gz .
ENV SELEXOR_GATEWAY_CLIENT_ARCHIVE=/opt/selexor/selexor-client.tar.gz
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/selexor/quarkus-run.jar"]
