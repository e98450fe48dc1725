package org.selexor.seattle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.vertx.core.buffer.Buffer;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selexor.seattle.frame.Frame;
import org.selexor.seattle.node.Resources;
import org.selexor.seattle.node.VesselList;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.Nil;
import org.selexor.seattle.xmlrpc.XmlRpcReader;
import org.selexor.seattle.xmlrpc.XmlRpcWriter;

/** Seeded properties of every wire parser: what is written is read back, and damage gives a clean refusal. */
class WirePropertiesTest {
    private static final int CASES = 1500;

    private static void forEachSeed(Consumer<Random> property) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            assertThatCode(() -> property.accept(random)).as("seed %d", seed).doesNotThrowAnyException();
        }
    }

    private static String text(Random random) {
        List<String> pieces = List.of("a", "0:", "12", " ", "\n", "\r", "<", "&amp;", "]]>", "é", "😀", "L", "D");
        return random.ints(random.nextInt(6), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining());
    }

    private static Value value(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 8)) {
            case 0 -> Value.None.NONE;
            case 1 -> new Value.Bool(random.nextBoolean());
            case 2 -> new Value.Int(new BigInteger(random.nextInt(1100), random).subtract(BigInteger.TEN));
            case 3 -> new Value.Real(Double.parseDouble(random.nextInt() + "e" + (random.nextInt(60) - 30)));
            case 4 -> Value.Str.of(text(random));
            case 5 ->
                new Value.Dict(Stream.generate(() -> value(random, 0))
                        .limit(random.nextInt(4))
                        .distinct()
                        .collect(toMap(key -> key, key -> value(random, depth - 1))));
            default ->
                new Value.Sequence(
                        List.of(Value.Kind.values()).get(random.nextInt(4)),
                        Stream.generate(() -> value(random, depth - 1))
                                .limit(random.nextInt(4))
                                .toList());
        };
    }

    private static Object rpcValue(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 8)) {
            case 0 -> Nil.NIL;
            case 1 -> random.nextBoolean();
            case 2 -> random.nextInt();
            case 3 -> random.nextGaussian();
            case 4 -> text(random);
            case 5 ->
                Stream.generate(() -> text(random))
                        .limit(random.nextInt(4))
                        .distinct()
                        .collect(toMap(key -> key, key -> rpcValue(random, depth - 1)));
            default ->
                Stream.generate(() -> rpcValue(random, depth - 1))
                        .limit(random.nextInt(4))
                        .toList();
        };
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        byte[] copy = Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : 1 + random.nextInt(bytes.length));
        copy[random.nextInt(copy.length)] =
                random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
        return copy;
    }

    private static void readOrRefuse(Runnable parser) {
        assertThat(catchThrowable(parser::run))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOf(SeattleException.class));
    }

    @Test
    void serializedValues() {
        forEachSeed(random -> {
            Value value = Value.Sequence.tuple(value(random, 4));
            byte[] bytes = Serializer.encode(value);

            assertThat(Deserializer.decode(bytes)).isEqualTo(value);
            assertThatThrownBy(() -> Deserializer.decode(Arrays.copyOf(bytes, random.nextInt(bytes.length))))
                    .isInstanceOf(SeattleException.class);
            readOrRefuse(() -> Deserializer.decode(damaged(bytes, random)));
        });
    }

    @Test
    void xmlRpcMessages() {
        forEachSeed(random -> {
            Object value = rpcValue(random, 3);
            byte[] bytes = XmlRpcWriter.result(value);
            MethodCall call = MethodCall.of("method", value, text(random));

            assertThat(XmlRpcReader.result(bytes)).isEqualTo(value);
            assertThat(XmlRpcReader.call(XmlRpcWriter.call(call))).isEqualTo(call);
            assertThatThrownBy(() -> XmlRpcReader.result(Arrays.copyOf(bytes, random.nextInt(bytes.length - 1))))
                    .isInstanceOf(SeattleException.class);
            readOrRefuse(() -> XmlRpcReader.result(damaged(bytes, random)));
        });
    }

    @Test
    void framesHoweverTheyAreCutUp() {
        forEachSeed(random -> {
            byte[] payload = new byte[random.nextInt(300)];
            random.nextBytes(payload);
            Buffer whole = Frame.around(payload);
            var frame = new Frame(300);
            int at = 0;
            for (int next = 1 + random.nextInt(40); next < whole.length(); at = next, next += 1 + random.nextInt(40)) {
                assertThat(frame.add(whole.slice(at, next))).isEmpty();
            }

            assertThat(frame.add(whole.slice(at, whole.length())).orElseThrow()).isEqualTo(payload);
            readOrRefuse(() -> new Frame(300).add(Buffer.buffer(damaged(whole.getBytes(), random))));
        });
    }

    @Test
    void aNodesTexts() {
        forEachSeed(random -> {
            List<Integer> numbers = random.ints(1, 65_536)
                    .distinct()
                    .limit(1 + random.nextInt(6))
                    .sorted()
                    .boxed()
                    .toList();
            String vessels = "Version: 1\nNodekey: 3 55\n"
                    + numbers.stream()
                            .map(n -> "Name: v" + n + "\nOwnerKey: 3 77\nOwnerInfo: \nUserKey: 1 " + (n + 1) + "\n")
                            .collect(joining());
            String resources = numbers.stream()
                    .map(n -> "resource messport " + n + "\nresource connport " + n + ".0 # tcp\n")
                    .collect(joining());

            assertThat(VesselList.parse(vessels).vessels())
                    .extracting(vessel -> Integer.parseInt(vessel.name().substring(1)))
                    .isEqualTo(numbers);
            assertThat(Resources.parse(resources).ports()).isEqualTo(numbers);
            readOrRefuse(() -> VesselList.parse(new String(damaged(vessels.getBytes(UTF_8), random), UTF_8)));
            readOrRefuse(() -> Resources.parse(new String(damaged(resources.getBytes(UTF_8), random), UTF_8)));
        });
    }

    @Test
    void deepNestingOfAnyShapeIsRefused() {
        var random = new Random(1);
        for (int depth = 200; depth < 20_000; depth *= 2) {
            var serialized = new StringBuilder("N");
            var xml = new ArrayDeque<>(List.of("<value/>"));
            for (int level = 0; level < depth; level++) {
                boolean list = random.nextBoolean();
                serialized
                        .insert(0, (list ? "L" : "D6:L1:N0:L") + serialized.length() + ":")
                        .append("0:");
                xml.addFirst(list ? "<value><array><data>" : "<value><struct><member><name/>");
                xml.addLast(list ? "</data></array></value>" : "</member></struct></value>");
            }
            String response =
                    "<methodResponse><params><param>" + String.join("", xml) + "</param></params></methodResponse>";

            assertThatThrownBy(() -> Deserializer.decode(serialized.toString().getBytes(UTF_8)))
                    .isInstanceOf(SeattleException.class)
                    .hasMessageContaining("deep");
            assertThatThrownBy(() -> XmlRpcReader.result(response.getBytes(UTF_8)))
                    .isInstanceOf(SeattleException.class)
                    .hasMessageContaining("deep");
        }
    }
}
