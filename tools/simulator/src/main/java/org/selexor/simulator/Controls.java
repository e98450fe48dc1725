package org.selexor.simulator;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.selexor.seattle.Address;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.simulator.advertise.Announcer;
import org.selexor.simulator.clearinghouse.InjectedFailures;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Place;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.Vessel;

/** XML-RPC methods that no real server has, with which a test or a user changes the testbed and injects failures. */
final class Controls {
    private final Testbed testbed;
    private final SimulatorSettings behaviour;
    private final InjectedFailures mishaps;
    private final Announcer announcer;

    Controls(Testbed testbed, SimulatorSettings behaviour, InjectedFailures mishaps, Announcer announcer) {
        this.testbed = testbed;
        this.behaviour = behaviour;
        this.mishaps = mishaps;
        this.announcer = announcer;
    }

    Object call(MethodCall call) {
        List<String> arguments = call.arguments().stream().map(Object::toString).toList();
        switch (call.method() + "/" + arguments.size()) {
            case "set/2" -> behaviour.set(arguments.get(0), arguments.get(1));
            case "set_credits/2" ->
                testbed.put(testbed.user(arguments.get(0))
                        .orElseThrow(() -> unknown("user"))
                        .withCredits(Integer.parseInt(arguments.get(1))));
            case "set_api_key/2" ->
                testbed.put(testbed.user(arguments.get(0))
                        .orElseThrow(() -> unknown("user"))
                        .withApiKey(arguments.get(1)));
            case "set_condition/2" -> {
                Node node = node(arguments.get(0));
                node.become(Node.Condition.valueOf(arguments.get(1).toUpperCase(Locale.ROOT)));
                announcer.announce(List.of(node));
            }
            case "move/2" -> move(node(arguments.get(0)), arguments.get(1));
            case "move/3" -> {
                Place place =
                        testbed.placeOf(node(arguments.get(2)).address().host()).orElseThrow(() -> unknown("place"));
                move(node(arguments.get(0)), arguments.get(1));
                testbed.locate(arguments.get(1), place);
            }
            case "expire/1" -> testbed.leases().end(vessel(arguments.get(0)).handle());
            case "order_mishap/3" ->
                mishaps.order(
                        arguments.get(0),
                        arguments.get(1),
                        InjectedFailures.Mishap.valueOf(arguments.get(2).toUpperCase(Locale.ROOT)));
            case "is_holding/1" -> {
                return mishaps.isHolding(arguments.get(0));
            }
            case "unwiped_grants/0" -> {
                return testbed.leases().unwipedGrants().stream()
                        .map(grant -> Map.of(
                                "handle", grant.handle(), "user", grant.user(), "previous_user", grant.previousUser()))
                        .toList();
            }
            case "count_calls/2" -> {
                return mishaps.callsOf(arguments.get(0), arguments.get(1));
            }
            case "let_go/1" -> mishaps.letGo(arguments.get(0));
            case "resplit/1" -> {
                return testbed.resplit(vessel(arguments.get(0)).handle()).orElseThrow();
            }
            default -> throw unknown("method with that many arguments");
        }
        return 0;
    }

    private void move(Node node, String host) {
        var address = new Address(host, node.address().port());
        if (!address.isIpv4()
                || !host.startsWith("127.")
                || testbed.nodeAt(address).isPresent()) {
            throw new IllegalArgumentException("A node needs an unused address in 127.0.0.0/8.");
        }
        testbed.placeOf(node.address().host()).ifPresent(place -> testbed.locate(host, place));
        testbed.move(node, address);
        announcer.announce(List.of(node));
    }

    private Node node(String id) {
        return testbed.node(id).orElseThrow(() -> unknown("node"));
    }

    private Vessel vessel(String handle) {
        return testbed.standardVessel(handle).orElseThrow(() -> unknown("vessel"));
    }

    private static IllegalArgumentException unknown(String what) {
        return new IllegalArgumentException("There is no such " + what + ".");
    }
}
