package org.selexor.model.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.model.account.Account;
import org.selexor.model.account.OperatorAction;
import org.selexor.model.account.User;
import org.selexor.model.calendar.VesselCalendar;
import org.selexor.model.catalog.FleetSummary;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.catalog.InventoryStatus;
import org.selexor.model.http.Problem;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.RuleDescription;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.Cleaning;
import org.selexor.model.vessel.VesselDetails;

/** The mapper is the reference: whatever a gateway sends, both must read it alike. */
class RecordBinderTest {
    @ParameterizedTest
    @ValueSource(
            classes = {
                Account.class,
                Cleaning.class,
                FleetSummary.class,
                HistoryEntry.class,
                InventoryChanges.class,
                InventoryStatus.class,
                OperatorAction.class,
                Plan.class,
                Problem.class,
                RequestState.class,
                RuleDescription.class,
                User.class,
                VesselCalendar.class,
                VesselDetails.class
            })
    void aResponseIsReadAndWrittenAsTheMapperDoes(Class<?> type) throws IOException, ReflectiveOperationException {
        for (int seed = 0; seed < 200; seed++) {
            Object sent = new RandomRecords(seed).of(type);
            String json = Json.write(sent);
            Object plain = JsonValues.parseObject(json.getBytes(UTF_8));

            assertThat((Object) RecordBinder.bind(plain, type)).as(json).isEqualTo(Json.read(json, type));
            assertThat(JsonValues.write(plain)).isEqualTo(json);
            assertThat(JsonValues.writeIndented(plain))
                    .isEqualTo(JsonValues.writeIndented(sent))
                    .isEqualTo(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(sent));
        }
    }

    @Test
    void anUnknownFieldIsSkippedAndAMissingOneIsZero() {
        assertThat(read("{\"username\": \"ada\", \"badge\": {\"colour\": [1]}}", User.class))
                .isEqualTo(new User("ada", 0, 0, false, false, null));
    }

    @Test
    void aWholeNumberFitsADouble() {
        assertThat(read("{\"minDistanceKm\": 12}", Group.class).minDistanceKm()).isEqualTo(12.0);
    }

    @Test
    void aRecordAmongPlainValuesIsWrittenInItsPlace() {
        Object mixed = Map.of("users", List.of(new User("ada", 1, 0, false, false, null), "end"));

        assertThat(JsonValues.write(mixed)).isEqualTo(Json.write(mixed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "<html>",
                "{\"id\": \"a\"",
                "{\"groups\": [{}",
                "{\"groups\": {}}",
                "{\"groups\": [1]}",
                "{\"version\": \"first\"}",
                "{\"createdAt\": \"yesterday\"}",
                "{\"status\": 3}",
                "{\"groups\": [{\"count\": 3000000000}]}",
                "{\"groups\": [{\"vessels\": [{\"id\": \"a\", \"handle\": \"no colon\"}]}]}"
            })
    void whatDoesNotFitIsRefused(String json) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(json, RequestState.class));
    }

    private static <T> T read(String json, Class<T> type) {
        return RecordBinder.read(json.getBytes(UTF_8), type);
    }
}
