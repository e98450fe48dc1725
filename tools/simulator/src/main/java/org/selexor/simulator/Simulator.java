package org.selexor.simulator;

import io.vertx.core.AbstractVerticle;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.NetSocket;
import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.selexor.simulator.advertise.AdvertiseServer;
import org.selexor.simulator.advertise.AdvertiseServer.Flavour;
import org.selexor.simulator.advertise.Announcer;
import org.selexor.simulator.clearinghouse.ClearinghouseServer;
import org.selexor.simulator.clearinghouse.InjectedFailures;
import org.selexor.simulator.geoip.GeoIpServer;
import org.selexor.simulator.node.NodeManagers;
import org.selexor.simulator.node.SocksListener;
import org.selexor.simulator.rpc.RpcEndpoint;
import org.selexor.simulator.testbed.Testbed;

/** All the servers of a testbed, on one event loop, and on 127.0.0.1 unless it is told otherwise. */
public final class Simulator extends AbstractVerticle {

    private static final int IDLE_SECONDS = 120;

    /** Port 0 picks a free one. {@code http} serves {@code /xmlrpc/}, {@code /geoip/} and {@code /control/}. */
    public record Ports(int http, int central, int centralV2, int socks) {}

    private final Testbed testbed;
    private final SimulatorSettings behaviour;
    private final InstantSource clock;
    private final StateFile ledger;
    private volatile Ports ports;
    private String host = "127.0.0.1";

    public Simulator(Testbed testbed, SimulatorSettings behaviour, InstantSource clock, Path ledgerFile, Ports ports)
            throws IOException {
        this.testbed = testbed;
        this.behaviour = behaviour;
        this.clock = clock;
        this.ledger = new StateFile(ledgerFile, testbed);
        this.ports = ports;
        ledger.restore();
    }

    /** Sets the address to listen on. A container needs this, since nothing outside it can reach its loopback. */
    public void listenOn(String address) {
        host = address;
    }

    /** The ports in use, once started. */
    public Ports ports() {
        return ports;
    }

    @Override
    public void start(Promise<Void> started) {
        var central = new AdvertiseServer(Flavour.CENTRAL, clock);
        var centralV2 = new AdvertiseServer(Flavour.CENTRAL_V2, clock);
        var announcer = new Announcer(testbed, List.of(central, centralV2));
        announcer.announceAll();
        vertx.setPeriodic(Announcer.EVERY.toMillis(), tick -> announcer.announceAll());
        cleanUpLater();

        List<Future<Integer>> bound = List.of(
                vertx.createHttpServer()
                        .requestHandler(routes(announcer))
                        .listen(ports.http, host)
                        .map(HttpServer::actualPort),
                listen(ports.central, central),
                listen(ports.centralV2, centralV2),
                listen(
                        ports.socks,
                        new SocksListener(testbed, new NodeManagers(vertx, testbed, behaviour::nodeLatency))));
        Future.all(bound)
                .onSuccess(all -> ports = new Ports(all.resultAt(0), all.resultAt(1), all.resultAt(2), all.resultAt(3)))
                .compose(all -> ledger.save(context))
                .onComplete(started);
    }

    private Handler<HttpServerRequest> routes(Announcer announcer) {
        var mishaps = new InjectedFailures();
        var controls = new Controls(testbed, behaviour, mishaps, announcer);
        Map<String, Handler<HttpServerRequest>> byPath = Map.of(
                "/xmlrpc/", new ClearinghouseServer(vertx, testbed, behaviour, mishaps, () -> ledger.save(context)),
                "/geoip/", new RpcEndpoint("text/xml", new GeoIpServer(testbed)::call),
                "/control/",
                        new RpcEndpoint("text/xml", call -> {
                            Object result = controls.call(call);
                            return ledger.save(context).map(result);
                        }));
        return request -> byPath.getOrDefault(
                        request.path(),
                        unknown -> unknown.response().setStatusCode(404).end())
                .handle(request);
    }

    private Future<Integer> listen(int port, Handler<NetSocket> handler) {
        return vertx.createNetServer(
                        new NetServerOptions().setIdleTimeout(IDLE_SECONDS).setAcceptBacklog(4096))
                .connectHandler(handler)
                .listen(port, host)
                .map(NetServer::actualPort);
    }

    private void cleanUpLater() {
        vertx.setTimer(Math.max(1, behaviour.cleanup().toMillis()), id -> {
            if (testbed.cleanUp(behaviour.reset())) {
                ledger.saveWhole(context)
                        .onFailure(failure -> System.err.println("The ledger was not saved: " + failure));
            }
            cleanUpLater();
        });
    }
}
