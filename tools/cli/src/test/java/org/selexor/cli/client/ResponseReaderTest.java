package org.selexor.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.selexor.model.Json;
import org.selexor.model.account.User;
import org.selexor.model.http.Page;
import org.selexor.model.json.JsonValues;
import org.selexor.model.vessel.VesselDetails;

class ResponseReaderTest {
    @Test
    void aValueOfALaterReleaseIsReadAndPrintedAsItCame() {
        Object sent = JsonValues.parseObject("""
                {"id": "a", "handle": "a:v1", "node": "a", "name": "v1", "nodeType": "unknown", "attributes": {},
                 "state": "asleep", "condition": "melting"}""".getBytes(UTF_8));
        var answers = new ResponseReader();

        VesselDetails vessel = answers.read(sent, VesselDetails.class);

        assertThat(vessel.id()).isEqualTo("a");
        assertThat(vessel.state()).isNull();
        assertThat(Json.write(answers.asSent(vessel))).contains("asleep", "melting");
    }

    @Test
    void equalRecordsKeepTheirOwnJson() {
        var answers = new ResponseReader();
        Object first = Map.of("username", "ada", "badge", 1);
        Object second = Map.of("username", "ada", "badge", 2);

        List<User> users = List.of(answers.read(first, User.class), answers.read(second, User.class));

        assertThat(users.get(0)).isEqualTo(users.get(1));
        assertThat(JsonValues.write(answers.asSent(new Page<>(users, 2, null))))
                .isEqualTo(Json.write(new Page<>(List.of(first, second), 2, null)));
    }
}
