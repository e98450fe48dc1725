package org.selexor.catalog.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.PoolMachine;
import org.selexor.catalog.node.ProbeResult;
import org.selexor.catalog.node.Reprobe;
import org.selexor.catalog.node.WithholdTimes;
import org.selexor.messaging.Traces;
import org.selexor.model.Topic;
import org.selexor.model.vessel.Lending;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselNews;
import org.selexor.outbox.LateSend;

/** Applies news to stored nodes, and emits the state of each that changed. */
@ApplicationScoped
public class NodeStore {
    private static final int BATCH = 200;
    private static final int LARGE_BATCH = 1_000;
    private static final Uni<Boolean> ALWAYS = Uni.createFrom().item(true);

    /** Gives a node's next state, or nothing if it is not to be in the catalog. */
    @FunctionalInterface
    public interface Edit {
        Optional<KnownNode> apply(String key, Optional<KnownNode> known);
    }

    private final NodeTables tables;
    private final CatalogConfig config;
    private final WithholdTimes withholdTimes;

    NodeStore(NodeTables tables, CatalogConfig config) {
        this.tables = tables;
        this.config = config;
        this.withholdTimes = new WithholdTimes(config.withholdRefused(), config.withholdUnknown(), config.wipeMargin());
    }

    /** All nodes, by key. They are read a batch at a time, so that no step holds an event loop for long. */
    public Uni<Map<String, KnownNode>> all() {
        var all = new ConcurrentHashMap<String, KnownNode>();
        return inBatches(
                        keys(),
                        keys -> tables.load(keys)
                                .invoke(stored -> stored.forEach((key, found) ->
                                        all.put(key, found.node().orElseThrow())))
                                .replaceWithVoid())
                .replaceWith(all);
    }

    /** There must be at most one sighting for each node. */
    public Uni<Void> saveSightings(Multi<ProbeResult> sightings) {
        return inBatches(sightings, batch -> {
            Map<String, ProbeResult> byKey = batch.stream().collect(toMap(ProbeResult::node, sighting -> sighting));
            return change(byKey.keySet(), (key, known) -> {
                ProbeResult sighting = requireNonNull(byKey.get(key));
                return known.map(node -> node.seen(sighting, now(), withholdTimes))
                        .or(() -> Optional.of(KnownNode.first(sighting)));
            });
        });
    }

    public Uni<Void> saveMisses(List<String> keys, Instant at) {
        return inBatches(
                Multi.createFrom().iterable(keys),
                batch -> change(
                        batch,
                        (key, known) ->
                                known.flatMap(node -> node.missed(at, config.offlineAfter(), config.retention()))));
    }

    public Uni<Void> saveNews(List<VesselNews> news) {
        Map<String, List<VesselNews>> byNode = news.stream().collect(groupingBy(VesselNews::key));
        return change(byNode.keySet(), (key, known) -> {
            for (VesselNews each : requireNonNull(byNode.get(key))) {
                known = known.map(node -> told(node, each));
            }
            return known;
        });
    }

    private KnownNode told(KnownNode node, VesselNews news) {
        PoolMachine machine = node.machine();
        if (news instanceof Observation observation) {
            return node.observed(observation, now(), withholdTimes);
        }
        return machine == null ? node : node.with(node.site(), machine.with((Lending) news));
    }

    /** Each batch is one commit. */
    public Uni<Void> edit(Collection<String> keys, Edit edit) {
        return editWhile(ALWAYS, keys, edit);
    }

    /**
     * Like {@link #edit}, but a batch is saved only if {@code current} gives true. That is asked between reading the
     * batch and saving it, so the batch cannot overwrite a change that was made after {@code current} turned false.
     */
    public Uni<Void> editWhile(Uni<Boolean> current, Collection<String> keys, Edit edit) {
        return Multi.createFrom()
                .iterable(keys)
                .group()
                .intoLists()
                .of(LARGE_BATCH)
                .onItem()
                .transformToUniAndConcatenate(batch -> change(batch, edit, current, Traces.current()))
                .onItem()
                .ignoreAsUni();
    }

    /** The keys of the nodes that missed their last probe. */
    public Uni<List<String>> silentKeys() {
        return tables.silentKeys();
    }

    public Uni<List<String>> allKeys() {
        return tables.keys();
    }

    /** Claims the nodes that are due for a probe between passes. No other replica gets them for {@code claimFor}. */
    public Uni<List<Reprobe.Target>> claimReprobes(int limit, Duration claimFor) {
        Instant now = now();
        return tables.claimReprobes(now, now.plus(claimFor), limit);
    }

    /** There must be at most one probe for each node. */
    public Uni<Void> saveReprobes(List<Reprobe> probes) {
        Map<String, Reprobe> byKey = probes.stream().collect(toMap(Reprobe::node, probe -> probe));
        return change(
                byKey.keySet(),
                (key, known) -> known.map(node -> node.reprobed(requireNonNull(byKey.get(key)), now(), withholdTimes)));
    }

    /** The time in microseconds, which is the precision that PostgreSQL stores. */
    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    /** Republishes the nodes of a late send. If a stale event came last, compaction would keep only that one. */
    void onLateSend(@Observes LateSend late) {
        republish(late.keysOn(Topic.VESSELS))
                .subscribe()
                .with(done -> {}, failure -> Log.error("Nodes were not published again", failure));
    }

    /** Emits every node again, under a new version. */
    public Uni<Void> republish() {
        return inBatches(keys(), this::republish);
    }

    private Uni<Void> republish(Collection<String> keys) {
        return change(keys, (key, known) -> known.map(KnownNode::nextVersion));
    }

    private Multi<String> keys() {
        return tables.keys().onItem().transformToMulti(Multi.createFrom()::iterable);
    }

    private static <T> Uni<Void> inBatches(Multi<T> items, Function<List<T>, Uni<? extends Void>> work) {
        return items.group()
                .intoLists()
                .of(BATCH)
                .onItem()
                .transformToUniAndConcatenate(work)
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Void> change(Collection<String> keys, Edit edit) {
        return change(keys, edit, ALWAYS, Traces.current());
    }

    private Uni<Void> change(Collection<String> keys, Edit edit, Uni<Boolean> current, @Nullable String traceparent) {
        return tables.load(keys)
                .map(stored -> keys.stream()
                        .map(key -> {
                            NodeTables.LoadedNode before = stored.getOrDefault(key, NodeTables.LoadedNode.ABSENT);
                            return new NodeTables.Update(key, before, edit.apply(key, before.node()));
                        })
                        .filter(update -> !update.after().equals(update.before().node()))
                        .toList())
                .chain(updates -> saveIf(current, updates, traceparent))
                .chain(overtaken -> overtaken.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : change(overtaken, edit, current, traceparent));
    }

    /** Gives the keys of the nodes that another writer changed first. */
    private Uni<List<String>> saveIf(
            Uni<Boolean> current, List<NodeTables.Update> updates, @Nullable String traceparent) {
        Uni<List<String>> none = Uni.createFrom().item(List.of());
        if (updates.isEmpty()) {
            return none;
        }
        return current.chain(yes -> yes ? tables.save(updates, traceparent) : none);
    }
}
