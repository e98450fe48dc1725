package org.selexor.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.selexor.model.Json;
import org.selexor.model.vessel.VesselDetails;

class ResponseReaderTest {
    @Test
    void aValueOfALaterReleaseIsReadAndPrintedAsItCame() throws IOException {
        JsonNode sent = Json.read("""
                {"id": "a", "handle": "a:v1", "node": "a", "name": "v1", "nodeType": "unknown", "attributes": {},
                 "state": "asleep", "condition": "melting"}""", JsonNode.class);
        var answers = new ResponseReader();

        VesselDetails vessel = answers.read(sent, VesselDetails.class);

        assertThat(vessel.id()).isEqualTo("a");
        assertThat(vessel.state()).isNull();
        assertThat(Json.write(answers.asSent(vessel))).contains("asleep", "melting");
    }
}
