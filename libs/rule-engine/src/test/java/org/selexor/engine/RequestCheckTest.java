package org.selexor.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestSpec;

class RequestCheckTest {
    private static RequestSpec read(String json) {
        return Asking.planner(Rules.builtIn(), List.of(Machine.in("a", "US", "Boston")))
                .read(json.replace('\'', '"').getBytes(UTF_8), Instant.EPOCH, new Budget(Budget.DEFAULT, () -> 0));
    }

    @Test
    void fillsInDefaultsAndReadsBackWhatItWrites() {
        RequestSpec request =
                read("{'groups': [{'count': 2, 'rules': [{'rule': 'port', 'parameters': {'port': 63100}}]}]}");

        assertThat(request).isEqualTo(Asking.request(2, Asking.rule("port", "port", "63100")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                              | body: is missing
            {'groups': [                                    | body: not valid JSON at line 1
            {'groups': [], 'groups': []}                    | body: not valid JSON at line 1, column 24: Duplicate field
            {'groups': []} {}                               | body: not valid JSON at line 1, column 16: Trailing text
            [[[[[[[[[[[[[[[[[[[[[[[[                        | body: not valid JSON: Document nesting depth
            {'groups': []}                                  | groups: a request has from 1 to 50 groups
            {'group': []}                                   | group: there is no such field. Did you mean groups?
            {'groups': [{}]}                                | groups[0].count: is missing
            {'groups': [{'count': 1.5}]}                    | groups[0].count: must be a whole number
            {'groups': [{'count': 0}]}                      | groups[0].count: must be from 1 to 1000
            {'groups': [{'count': 4294967297}]}             | groups[0].count: must be from 1 to 1000
            {'groups': [{'count': 600}, {'count': 600}]}    | groups: a request has at most 1000 vessels
            {'groups': [{'count': 1, 'name': '1'}, {'count': 1}]} | groups[1].name: two groups are named
            {'groups': [{'count': 1, 'name': 'a\\u0000'}]}  | groups[0].name: has a character that is not text
            {'groups': [{'count': 1}], 'text': '1 vessel'} | text: give either text or groups
            {'text': '1 vessel, not one per asn'} | groups[0].rules[0].invert: max_per cannot be inverted
            {'groups': [{'count': 1}], 'mode': 'some'}      | mode: "some" is not a mode
            {'groups': [{'count': 1}], 'shareNodes': 'yes'} | shareNodes: must be true or false
            """)
    void namesTheFieldAtFault(String json, String message) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(BadInput.class).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            prot                       | {}                          | rule: "prot" is not a rule. Did you mean port?
            port                       | {}                          | port: this parameter is missing.
            port                       | {'port': 70000}             | port: "70000" is not a whole number from 1 to 65535.
            port                       | {'port': {}}                | port: must be text or a number.
            location_specific          | {'country': 'Germny'}       | country: "Germny" is not a country. Did you mean Germany?
            location_specific          | {'country': 'US', 'cty': 1} | cty: location_specific has no such parameter. Did you mean city?
            node_type                  | {'node_type': 'cloud'}      | node_type: "cloud" is not a choice. Use one of: home, testbed, university, unknown.
            near | {'radius': 1} | latitude: give either latitude and longitude, or city and country.
            near | {'radius': 1, 'latitude': 91, 'longitude': 0} | latitude: "91" is not a number from -90 to 90.
            near | {'radius': 1, 'city': 'Tokio', 'country': 'JP'} | city: "Tokio" is not a known city in Japan. Did you mean Tokyo?
            attribute | {'name': 'contry', 'values': ['US']} | name: no vessel has the attribute "contry". Did you mean country?
            attribute | {'name': 'asn', 'values': []} | values: this parameter is missing.
            distance_to_group | {'group': '0', 'min_radius': 1} | group: the request has no other group named "0".
            location_separation_radius | {}                          | min_radius: give min_radius, max_radius or both.
            location_separation_radius | {'max_radius': -1}          | max_radius: "-1" is not a distance such as 500, 500 km or 300 mi.
            location_different         | {'location_type': 'city', 'location_count': 0} | location_count: "0" is not a whole number of at least 1.
            """)
    void namesTheParameterAtFault(String rule, String parameters, String message) {
        assertThatThrownBy(() -> read("{'groups': [{'count': 1, 'rules': [{'rule': '%s', 'parameters': %s}]}]}"
                        .formatted(rule, parameters)))
                .isInstanceOf(BadInput.class)
                .hasMessage("groups[0].rules[0]." + message);
    }
}
