package org.selexor.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;

/** Runs a broker from a properties file, formatting its folder the first time. */
public final class KafkaMain {
    private KafkaMain() {}

    public static void main(String[] arguments) throws IOException {
        if (!Files.exists(Path.of(Utils.loadProps(arguments[0]).getProperty("log.dirs"), "meta.properties"))) {
            StorageTool.execute(
                    new String[] {"format", "--config", arguments[0], "--cluster-id=" + Uuid.randomUuid()}, System.out);
        }
        kafka.Kafka.main(arguments);
    }
}
