package org.selexor.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.engine.registry.Rules;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.RequestSpec;

/** It is Tuesday 2027-01-05, 10:00 in Berlin. */
class StartTimeTest {
    private static final Instant NOW = Instant.parse("2027-01-05T09:00:00Z");
    private static final List<Machine> FLEET = List.of(
            Machine.in("a", "US", "Seattle").with("rack", "r1"),
            Machine.in("b", "US", "Boston").with("rack", "r2"));

    private static CheckedRequest check(Map<String, String> fields, Instant now) {
        return Asking.planner(Rules.builtIn(), FLEET)
                .check(Json.write(fields).getBytes(UTF_8), now, Asking.steps(1_000_000));
    }

    private static CheckedRequest check(String sentence) {
        return check(Map.of("text", sentence, "timeZone", "Europe/Berlin"), NOW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 machines from tomorrow 9:00 for 3 hours | 2027-01-06T09:00+01:00 | PT3H
            2 machines on Friday 14:00 to 18:00 | 2027-01-08T14:00+01:00 | PT4H
            2 machines at 2027-01-12T09:00+01:00 for 1 day | 2027-01-12T09:00+01:00 | PT24H
            2 machines at 2027-01-12T09:00:00.250Z; keep for 5 seconds | 2027-01-12T09:00:00.250Z | PT5S
            2 machines from 2027-01-12T09:00-05:00 to 2027-01-12T11:30-05:00 | 2027-01-12T09:00-05:00 | PT2H30M
            book 2 machines for 90 minutes starting tomorrow at 9am | 2027-01-06T09:00+01:00 | PT1H30M
            Tomorrow 9:00-12:00, 2 machines | 2027-01-06T09:00+01:00 | PT3H
            2 machines in different racks from tomorrow 9:00 for 1.5 hours | 2027-01-06T09:00+01:00 | PT1H30M
            2 machines in the US on Friday from 2pm until 6pm | 2027-01-08T14:00+01:00 | PT4H
            2 machines in rack r1 or r2 on Friday between 14:00 and 18:00 | 2027-01-08T14:00+01:00 | PT4H
            2 machines from 14:00 to 18:00 on Friday | 2027-01-08T14:00+01:00 | PT4H
            2 machines from Friday 18:00 to Monday 8:00 | 2027-01-08T18:00+01:00 | PT62H
            2 machines from 22:00 to 6:00 | 2027-01-05T22:00+01:00 | PT8H
            2 machines from 20:00 to midnight on Monday | 2027-01-11T20:00+01:00 | PT4H
            2 machines 8pm to 24:00 on 12 January | 2027-01-12T20:00+01:00 | PT4H
            2 machines from 14:00 until Friday 18:00 | 2027-01-05T14:00+01:00 | PT76H
            2 machines tomorrow from 2 to 4pm | 2027-01-06T14:00+01:00 | PT2H
            2 machines tomorrow 2:00 to 4 p.m. | 2027-01-06T14:00+01:00 | PT2H
            2 machines tomorrow 9-5pm | 2027-01-06T09:00+01:00 | PT8H
            2 machines tomorrow at 9.30 for 2h30m | 2027-01-06T09:30+01:00 | PT2H30M
            2 machines at 2027-01-12 09:00+03:00 for 2 hours | 2027-01-12T09:00+03:00 | PT2H
            2 machines from now until 18:00 | 2027-01-05T10:00+01:00 | PT8H
            2 machines tomorrow 9:00 Pacific/Pago_Pago for 1 hour | 2027-01-06T09:00-11:00 | PT1H
            2 machines at 9:00 for half an hour | 2027-01-06T09:00+01:00 | PT30M
            2 machines today noon to midnight | 2027-01-05T12:00+01:00 | PT12H
            2 machines on Tuesday 9:00 for 1 hour 30 minutes | 2027-01-12T09:00+01:00 | PT1H30M
            2 machines on Tuesday 11:00 for an hour | 2027-01-05T11:00+01:00 | PT1H
            2 machines next Monday 12am for an hour | 2027-01-11T00:00+01:00 | PT1H
            2 machines on 12 January at 9:00 for 2h | 2027-01-12T09:00+01:00 | PT2H
            2 machines on Jan 2nd, 9:00 for 2h | 2028-01-02T09:00+01:00 | PT2H
            2 machines from Tue 2027-01-12 09:00 CET for 2h | 2027-01-12T09:00+01:00 | PT2H
            2 machines tomorrow 9:00 to 11:00 UTC | 2027-01-06T09:00Z | PT2H
            2 machines tomorrow 9:00 America/New_York for 2h | 2027-01-06T09:00-05:00 | PT2H
            2 machines in 2 hours for 1 hour | 2027-01-05T12:00+01:00 | PT1H
            2 machines on 2027-03-28 01:00 to 04:00 | 2027-03-28T01:00+01:00 | PT2H
            2 machines on 2027-10-31 01:00 to 04:00 | 2027-10-31T01:00+02:00 | PT4H
            2 machines on 2027-10-31 02:30 CET for 1 hour | 2027-10-31T02:30+01:00 | PT1H
            """)
    void isReadAndSaidBack(String sentence, OffsetDateTime start, Duration length) {
        CheckedRequest checked = check(sentence);

        assertThat(checked.request().startAt()).isEqualTo(start.toInstant());
        assertThat(checked.request().keepFor()).isEqualTo(length);
        assertThat(checked.request().vesselCount()).isEqualTo(2);
        assertThat(check(checked.text()).request()).isEqualTo(checked.request());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 machines on 2027-03-28 02:30 for 1 hour | does not exist in Europe/Berlin: on 2027-03-28 the clocks go from 02:00 to 03:00
            2 machines on 2027-10-31 02:30 for 1 hour | Write 2027-10-31T02:30+02:00 for the first, or 2027-10-31T02:30+01:00 for the second
            2 machines on 2027-10-31 01:00 to 02:30 | comes twice in Europe/Berlin
            2 machines from tomorrow 9:00 | a booking needs its length
            2 machines tomorrow for 3 hours | needs a time of day
            2 machines on Friday for 3 hours | needs a time of day
            2 machines for tomorrow morning | needs a time of day
            2 machines until 18:00 | is an end with no start
            2 machines tomorrow 9:00 to 5:00 | would last 20 hours
            2 machines from 22:00 to 02:00 on Monday | may be its first or its last
            2 machines from 9:00 to 5:00 on Monday | may be its first or its last
            2 machines on Monday at 9:00 and Tuesday at 9:00 for 1 hour | is a second time
            2 machines next Friday 9:00 for 1 hour | may be on 2027-01-08 or on 2027-01-15
            2 machines on Monday 2027-01-12 09:00 for 1 hour | 2027-01-12 is a Tuesday
            2 machines on 30 February 9:00 for 1 hour | names a day that the calendar lacks
            2 machines tomorrow 25:00 for 1 hour | is no time of day
            2 machines tomorrow 9:00 PST for 1 hour | has PST, which is not the time in Europe/Berlin
            2 machines tomorrow 9:00 Mars/Olympus for 1 hour | names no time zone
            2 machines tomorrow 9:00 to 11:00 for 3 hours | 2 hours apart, but it also says 3 hours
            2 machines from tomorrow 9:00 to today 11:00 | does not end after it starts
            1 machine at 11:00; 1 machine at 12:00; for 1 hour | is a second time
            2 machines tomorrow 9:00 for 1 hour; wait up to 1 hour | a booking does not wait
            """)
    void whatIsUnclearIsRefused(String sentence, String message) {
        assertThatThrownBy(() -> check(sentence)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "tomorrow 2:00 to 4:00, 2:00 was read as in the morning",
        "Tuesday 9:00 for 2 hours, That time has passed today"
    })
    void whatMayNotBeMeantGetsAWarning(String time, String warning) {
        assertThat(check("1 machine " + time).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @Test
    void aFieldDoesNotOverruleTheSentencesTime() {
        assertThatThrownBy(() -> check(
                        Map.of("text", "1 machine tomorrow 9:00 for 1 hour", "startAt", "2027-02-01T00:00Z"), NOW))
                .hasMessageContaining("names another time");
    }

    @Test
    void aGroupsNameAndCountAreNoTime() {
        assertThat(check("1:10 vessels").request())
                .matches(request -> request.startAt() == null && request.vesselCount() == 10);
    }

    @Test
    void withNoZoneItIsUtcAndSaysSo() {
        CheckedRequest checked = check(Map.of("text", "1 machine tomorrow 9:00 for 1 hour"), NOW);

        assertThat(checked.request().startAt()).isEqualTo("2027-01-06T09:00:00Z");
        assertThat(checked.warnings()).containsExactly("The request has no timeZone, so its times were read as UTC.");
    }

    @ParameterizedTest
    @CsvSource({
        "startAt, 2027-01-12T09:00:00",
        "startAt, tomorrow",
        "startAt, +999999999-01-01T00:00:00Z",
        "timeZone, Berlin"
    })
    void aFieldThatIsMalformedIsNamed(String field, String value) {
        assertThatThrownBy(() -> check(Map.of("text", "1 machine for 1 hour", field, value), NOW))
                .hasMessageStartingWith(field + ": must be");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in 2 hours for 1 hour", "from now until 18:00"})
    void aRepeatedRequestIsKnownAgainThoughItsStartHasMovedWithTheClock(String time) {
        Map<String, String> fields = Map.of("text", "1 machine " + time);
        RequestSpec first = check(fields, NOW).request();
        CheckedRequest again = check(fields, NOW.plusSeconds(90));

        assertThat(again.isTheSameAs(first, Duration.ofSeconds(90))).isTrue();
        assertThat(again.isTheSameAs(first, Duration.ZERO)).isFalse();
    }

    @Test
    @Tag("slow")
    void anyMixOfItsWordsIsReadOrRefused() {
        String[] words =
                "from at on to until and - , ; for in next this tomorrow Friday March 31 0 99:99 9:00 24:00 12am 0pm noon 2027-02-30 9999-12-31 0000-01-01T00:00Z 2027-03-28T02:30+99:00 UTC UTC+99 CET 999999999 weeks 0.001 seconds morning now between 9.30 p.m. +01:00 2h30m"
                        .split(" ", -1);
        var random = new SplittableRandom(1);
        int booked = 0;
        for (int n = 0; n < 10_000; n++) {
            String sentence = "1 machine for 1 hour "
                    + random.ints(random.nextInt(1, 6), 0, words.length)
                            .mapToObj(i -> words[i])
                            .collect(joining(" "));
            try {
                booked += check(sentence).request().startAt() == null ? 0 : 1;
            } catch (BadInput refused) {
                assertThat(refused.getMessage()).as(sentence).doesNotContain("java.", "null");
            }
        }
        assertThat(booked).isGreaterThan(20);
    }
}
