package org.selexor.gazetteer;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;

/** An area that a node can be in. Its {@code toString} is what {@link #parse} reads. */
public sealed interface Place {
    /** Whether the vessel is in this place. Empty if the node's data does not say. */
    Optional<Boolean> contains(Vessel vessel);

    /**
     * Reads a country, a continent, a {@link Bloc}, a state by its name or ISO code, or "City, COUNTRY" or "City, US-CO".
     * A country wins over a state of the same name.
     */
    static Optional<Place> parse(String text) {
        int comma = text.lastIndexOf(',');
        return CountryCode.parse(text)
                .<Place>map(Country::new)
                .or(() -> Bloc.parse(text))
                .or(() -> Continent.parse(text).map(Landmass::new))
                .or(() -> State.parse(text).map(InState::new))
                .or(() -> comma < 1
                        ? Optional.empty()
                        : Town.parse(text.substring(0, comma).strip(), text.substring(comma + 1)));
    }

    record Country(CountryCode country) implements Place {
        @Override
        public Optional<Boolean> contains(Vessel vessel) {
            return Optional.ofNullable(vessel.node().country()).map(country::equals);
        }

        @Override
        public String toString() {
            return country.code();
        }
    }

    record Landmass(Continent continent) implements Place {
        @Override
        public Optional<Boolean> contains(Vessel vessel) {
            return Optional.ofNullable(Attribute.CONTINENT.keyOf(vessel)).map(continent.name()::equals);
        }

        @Override
        public String toString() {
            return continent.englishName();
        }
    }

    record InState(State state) implements Place {
        @Override
        public Optional<Boolean> contains(Vessel vessel) {
            CountryCode country = vessel.node().country();
            return country != null && !country.equals(state.country())
                    ? Optional.of(false)
                    : State.of(vessel.node()).map(state::equals);
        }

        @Override
        public String toString() {
            return state.isoCode();
        }
    }

    /** A city. If {@code state} is given, nodes known to be in another state do not match. */
    record Town(CountryCode country, String name, @Nullable State state) implements Place {
        private static Optional<Place> parse(String name, String where) {
            return CountryCode.parse(where)
                    .<Place>map(country -> in(country, name))
                    .or(() -> State.parse(where).map(state -> new Town(state.country(), name, state)));
        }

        /** Takes "Denver" or "Denver, CO". */
        public static Town in(CountryCode country, String city) {
            int comma = city.lastIndexOf(',');
            return (comma < 1 ? Optional.<State>empty() : State.parse(country, city.substring(comma + 1)))
                    .map(state -> new Town(country, city.substring(0, comma).strip(), state))
                    .orElseGet(() -> new Town(country, city, null));
        }

        /** The reverse of {@link #in}. */
        public String nameWithState() {
            return state == null ? name : name + ", " + state.code();
        }

        public String key() {
            return Attribute.cityKey(country, name);
        }

        /** The largest such city of the gazetteer. */
        public Optional<City> city() {
            return state == null ? Gazetteer.find(country, name) : Gazetteer.find(state, name);
        }

        @Override
        public Optional<Boolean> contains(Vessel vessel) {
            return Optional.ofNullable(Attribute.CITY.keyOf(vessel))
                    .map(key -> key.equals(key())
                            && (state == null
                                    || State.of(vessel.node())
                                            .map(state::equals)
                                            .orElse(true)));
        }

        @Override
        public String toString() {
            return name + ", " + (state == null ? country.code() : state.isoCode());
        }
    }

    /** A group of countries whose members are not in doubt. */
    enum Bloc implements Place {
        EU("the EU|European Union", "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK"),
        NORDICS("the Nordics|Nordic countries", "DK FI IS NO SE"),
        SCANDINAVIA("Scandinavia", "DK NO SE"),
        BALTICS("the Baltics|Baltic states", "EE LT LV"),
        BENELUX("the Benelux", "BE LU NL"),
        DACH("DACH", "AT CH DE");

        private final String names;
        private final String members;

        Bloc(String names, String members) {
            this.names = names;
            this.members = members;
        }

        public static Optional<Bloc> parse(String text) {
            String wanted = Names.fold(text.replaceFirst("(?i)^\\s*the ", ""));
            return Stream.of(values())
                    .filter(bloc -> Stream.of(bloc.names.replace("the ", "").split("\\|", -1))
                            .anyMatch(name -> Names.fold(name).equals(wanted)))
                    .findFirst();
        }

        @Override
        public Optional<Boolean> contains(Vessel vessel) {
            return Optional.ofNullable(vessel.node().country()).map(country -> members.contains(country.code()));
        }

        @Override
        public String toString() {
            return names.replaceFirst("\\|.*", "");
        }
    }
}
