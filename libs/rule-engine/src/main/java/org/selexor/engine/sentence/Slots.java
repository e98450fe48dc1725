package org.selexor.engine.sentence;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Numbers;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Terms;
import org.selexor.engine.registry.Phrase;
import org.selexor.gazetteer.City;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.gazetteer.Place;

/** Reads the value for a slot of a phrase. */
final class Slots {
    private static final Set<String> KILOMETRES = Lexicon.words("km kms kilometres kilometers kilometre kilometer");
    private static final Set<String> MILES = Lexicon.words("mi miles mile");
    private static final Set<String> METRES = Lexicon.words("m metres meters metre meter");
    private static final Set<String> DETERMINERS =
            Lexicon.words("the that those this these any each either both all of");

    final Columns columns;
    final AttributeSlots attributes;
    final Values values;
    final ValueLists lists;

    private final Cursor cursor;
    private final Catalog catalog;
    private final Scope scope;
    private final Conditions conditions;
    private final PlaceReader places;

    Slots(Cursor cursor, Catalog catalog, Scope scope) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.scope = scope;
        columns = new Columns(cursor, catalog);
        values = new Values(cursor, catalog, columns);
        lists = new ValueLists(cursor, catalog, columns, values, scope);
        conditions = new Conditions(cursor, catalog, columns, values, lists, scope);
        attributes = new AttributeSlots(cursor, catalog, columns, conditions, scope);
        places = new PlaceReader(cursor, catalog, columns, values, scope);
    }

    /**
     * A cached parse. The slots of all phrases try the same few parses at one position, so the results are kept until
     * the next clause.
     */
    private record Answer(
            Optional<?> found, int end, @Nullable UnclearWordsException doubt) {}

    private final Map<List<Object>, Answer> answers = new HashMap<>();

    void beginClause() {
        answers.clear();
        Token before = cursor.beforeTheArticle();
        scope.nounsAreColumns = scope.afterTheNoun && (before.isIn(Lexicon.PLACE_PREPOSITIONS) || before.is("with"));
    }

    @SuppressWarnings("unchecked") // A question always has the same type of answer.
    private <T> Optional<T> once(Object question, Supplier<Optional<T>> reader) {
        List<Object> key = List.of(question, cursor.at);
        Answer answer = answers.get(key);
        if (answer == null) {
            try {
                answer = new Answer(cursor.attempt(reader), cursor.at, null);
            } catch (UnclearWordsException unclear) {
                answer = new Answer(Optional.empty(), cursor.at, unclear);
            }
            answers.put(key, answer);
        }
        if (answer.doubt != null) {
            throw answer.doubt;
        }
        cursor.at = answer.end;
        return (Optional<T>) answer.found;
    }

    Optional<ParsedParameters> read(Phrase.Slot slot) {
        String name = slot.parameter();
        return switch (slot.kind()) {
            case TEXT -> cursor.value().map(value -> ParsedParameters.of(name, value));
            case INTEGER, NUMBER, DISTANCE ->
                once(List.of(slot.kind()), () -> amount(slot.kind())).map(amount -> ParsedParameters.of(name, amount));
            case CHOICE ->
                slot.choices().stream()
                        .filter(choice -> cursor.accept(choice.toLowerCase(Locale.ROOT)))
                        .findFirst()
                        .filter(choice -> !isALabsValue(choice))
                        .map(choice -> ParsedParameters.of(name, choice));
            case PRONOUN ->
                Optional.ofNullable(scope.groups.get("its"))
                        .filter(any -> cursor.accept("its", "their"))
                        .map(group -> ParsedParameters.of(name, group));
            case GROUP -> group().map(group -> ParsedParameters.of(name, group));
            case ATTRIBUTE, PLURAL, CLASSES, AMOUNTS, MERITS, VERSIONS, NEITHER ->
                once(slot.kind(), () -> attributes.read(slot.kind()))
                        .map(found -> found.stream()
                                .map(each ->
                                        ParsedParameters.of(name, each.name()).about(each))
                                .reduce(ParsedParameters::and)
                                .orElseThrow());
            case CONDITION -> {
                boolean place = cursor.sees(() -> once("places", places::read).isPresent()
                        && !cursor.peek(0).is("or"));
                yield once(slot.kind(), () -> conditions.read(!place));
            }
            case RING ->
                comparison(Phrase.Kind.DISTANCE)
                        .filter(ring -> ring.min() != null && ring.max() != null && !ring.isExact())
                        .map(ring -> ParsedParameters.of(name, ring.max())
                                .and(ParsedParameters.of(name, ring.min()).inverted()));
            case LATITUDE, LONGITUDE ->
                degrees(slot.kind() == Phrase.Kind.LATITUDE).map(degrees -> ParsedParameters.of(name, degrees));
            case POINT -> once(slot.kind(), this::point);
            case COUNTRY, PLACE, COUNTRIES, CONTINENTS, CITIES, PLACES ->
                once("places", places::read)
                        .flatMap(found -> places(slot, found.places())
                                .map(reading ->
                                        new ParsedParameters(reading.uses(), reading.subject(), found.warnings())));
        };
    }

    /** Whether a node type such as "home" is instead a value of some column, because no node has that type. */
    private boolean isALabsValue(String choice) {
        return NodeType.parse(choice).isPresent()
                && !catalog.hasKey(Attribute.NODE_TYPE, choice)
                && !values.mentions(Terms.of(choice)).isEmpty();
    }

    private static Optional<ParsedParameters> places(Phrase.Slot slot, List<Place> places) {
        Place first = places.get(0);
        boolean one = places.size() == 1;
        String all = Lists.join(places.stream().map(Place::toString).toList());
        return Optional.ofNullable(
                switch (slot.kind()) {
                    case COUNTRY ->
                        one && first instanceof Place.Country
                                ? ParsedParameters.of(slot.parameter(), all).about(Attribute.COUNTRY)
                                : null;
                    case PLACE ->
                        one && first instanceof Place.Town town
                                ? ParsedParameters.of("country", town.country().code(), "city", town.nameWithState())
                                        .about(Attribute.CITY)
                                : one && first instanceof Place.Country
                                        ? ParsedParameters.of("country", all).about(Attribute.COUNTRY)
                                        : null;
                    case COUNTRIES ->
                        places.stream().allMatch(Place.Country.class::isInstance)
                                ? ParsedParameters.of(slot.parameter(), all).about(Attribute.COUNTRY)
                                : null;
                    case CONTINENTS ->
                        places.stream().allMatch(Place.Landmass.class::isInstance)
                                ? ParsedParameters.of(slot.parameter(), all).about(Attribute.CONTINENT)
                                : null;
                    case CITIES ->
                        places.stream().allMatch(Place.Town.class::isInstance)
                                ? ParsedParameters.of(
                                                slot.parameter(),
                                                Lists.join(places.stream()
                                                        .map(town -> ((Place.Town) town).name())
                                                        .toList()))
                                        .about(Attribute.CITY)
                                : null;
                    default ->
                        ParsedParameters.of(slot.parameter(), all)
                                .about(places.stream().allMatch(Place.Town.class::isInstance) ? Attribute.CITY : null);
                });
    }

    /**
     * Reads bounds. A bare count is exact, and a bare distance or number is a minimum. An exclusive bound on a count is
     * made inclusive by moving it by one.
     */
    Optional<ParsedParameters> read(Phrase.Bounds slot) {
        boolean counts = slot.kind() == Phrase.Kind.INTEGER;
        return comparison(slot.kind())
                .map(given -> given.bare() && !counts ? new Comparison(given.min(), null, false, false) : given)
                .filter(given -> (given.min() == null || !slot.min().isEmpty())
                        && (given.max() == null || !slot.max().isEmpty()))
                .filter(given -> !given.strict()
                        || slot.kind() == Phrase.Kind.DISTANCE
                        || (counts
                                && (given.min() == null || given.max() == null)
                                && given.amount().matches("\\d{1,9}")))
                .map(given -> given.strict() && counts
                        ? given.map(amount -> String.valueOf(Integer.parseInt(amount) + (given.min() == null ? -1 : 1)))
                        : given)
                // "Under one switch" says where, and not "fewer than one".
                .filter(given -> !(given.strict() && "0".equals(given.max())))
                .map(given -> ParsedParameters.of(slot.min(), given.min(), slot.max(), given.max()));
    }

    private Optional<Comparison> comparison(Phrase.Kind kind) {
        return once(
                Set.of(kind),
                () -> Comparison.read(cursor, () -> amount(kind)).map(given -> {
                    // The unit may follow a plus sign, as in "3000+ km".
                    String unit =
                            kind == Phrase.Kind.DISTANCE && cursor.peek(-1).is("+") ? unitOfDistance() : "";
                    return given.map(amount -> amount + unit);
                }));
    }

    private Optional<String> amount(Phrase.Kind kind) {
        if (kind != Phrase.Kind.DISTANCE) {
            return cursor.number();
        }
        return cursor.attempt(() -> {
            if (!NumberWords.beginsWithAnArticle(cursor)) {
                cursor.accept("a");
            }
            return cursor.number().map(number -> number + unitOfDistance());
        });
    }

    private String unitOfDistance() {
        return cursor.accept(KILOMETRES) ? " km" : cursor.accept(MILES) ? " mi" : cursor.accept(METRES) ? " m" : "";
    }

    private Optional<String> degrees(boolean latitude) {
        if (cursor.accept(latitude ? new String[] {"equator"} : new String[] {"greenwich", "prime meridian"})) {
            return Optional.of("0");
        }
        String[] axis = latitude ? new String[] {"latitude", "lat"} : new String[] {"longitude", "lon"};
        cursor.accept(axis);
        Optional<String> number = cursor.number();
        if (number.isEmpty()) {
            return places.town()
                    .flatMap(Place.Town::city)
                    .map(city -> Numbers.plain(
                            latitude ? city.point().latitude() : city.point().longitude()));
        }
        cursor.accept("degrees", "°");
        boolean negative = cursor.accept(latitude ? new String[] {"s", "south"} : new String[] {"w", "west"});
        cursor.accept(latitude ? new String[] {"n", "north"} : new String[] {"e", "east"});
        cursor.accept(axis);
        return number.map(digits -> negative ? "-" + digits : digits);
    }

    private Optional<ParsedParameters> point() {
        boolean bracketed = cursor.accept("(");
        if (cursor.peek(0).isNumber() || cursor.accept("lat", "latitude")) {
            Optional<String> latitude = cursor.number();
            cursor.accept(",", "/");
            cursor.accept("lon", "lng", "long", "longitude");
            Optional<String> longitude =
                    cursor.number().filter(any -> latitude.isPresent() && (!bracketed || cursor.accept(")")));
            return longitude.map(east -> ParsedParameters.of("latitude", latitude.orElseThrow(), "longitude", east));
        }
        int start = cursor.at;
        Optional<ParsedParameters> point = new LongestMatch<ParsedParameters>(cursor)
                .consider(() -> places.town()
                        .map(town ->
                                ParsedParameters.of("country", town.country().code(), "city", town.nameWithState())))
                .consider(() -> values.machine().stream()
                        .flatMap(name -> values.machinesWith(name).stream())
                        .map(vessel -> vessel.node().point())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(at -> ParsedParameters.of(
                                "latitude", Numbers.plain(at.latitude()), "longitude", Numbers.plain(at.longitude()))))
                .take();
        if (point.isEmpty()
                && cursor.peek(0).isWord()
                && !Lexicon.isStructure(cursor.peek(0))
                && !cursor.peek(0).isNoun()) {
            String name = cursor.written(1);
            throw cursor.unclear(
                    start,
                    start + 1,
                    () -> "is not a known city."
                            + Hints.didYouMean(
                                    name,
                                    Gazetteer.cities().stream().map(City::name).toList()));
        }
        return point;
    }

    /** Reads a reference to a group: "group hub", "the dut", "the first one", "it". */
    private Optional<String> group() {
        if (cursor.accept("group", "the group")) {
            return cursor.value();
        }
        cursor.skip(DETERMINERS);
        String found = null;
        for (int words = 0; words < 4 && !cursor.peek(0).isEnd(); words++) {
            Token word = cursor.peek(0);
            String group = scope.groups.getOrDefault(word.text(), scope.groups.get(Lexicon.singular(word.text())));
            if ((group == null || (found != null && !group.equals(found)))
                    && (found == null || !(word.isNoun() || word.is("one") || word.is("ones") || word.is("group")))) {
                break;
            }
            found = found == null ? group : found;
            cursor.at++;
        }
        return Optional.ofNullable(found);
    }
}
