package org.selexor.system.faults;

import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.function.Predicate;

/** The requests that the fault test makes, each with a check of its rules that owes nothing to the engine. */
enum Ask {
    ANY("2 vessels", request -> true),
    TWO_CITIES(
            "3 vessels in the US, from 2 different cities",
            request -> only(request, "US") && different(request, "city") == Math.min(2, size(request))),
    COUNTRIES("4 vessels, one per country", request -> different(request, "country") == size(request)),
    ONE_CITY("3 vessels in the same city", request -> different(request, "city") == 1),
    SCARCE("2 vessels in Japan", request -> only(request, "JP")),
    NEIGHBOURS(
            "hub: 1 vessel in Germany; 2 vessels within 20 km of group hub",
            request -> request.at("/groups/0/vessels").isEmpty()
                    || (only(request, "DE") && different(request, "city") == 1));

    final String sentence;
    // An enum's fields should be immutable, and a lambda with no state is.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<JsonNode> rules;

    Ask(String sentence, Predicate<JsonNode> rules) {
        this.sentence = sentence;
        this.rules = rules;
    }

    boolean isMetBy(JsonNode request) {
        return different(request, "node") == size(request) && rules.test(request);
    }

    private static int size(JsonNode request) {
        return each(request, "id").size();
    }

    private static int different(JsonNode request, String field) {
        return Set.copyOf(each(request, field)).size();
    }

    private static boolean only(JsonNode request, String country) {
        return Set.copyOf(each(request, "country")).equals(Set.of(country));
    }
}
