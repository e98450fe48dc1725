package org.selexor.engine.sentence;

import java.util.List;
import java.util.Optional;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Terms;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.gazetteer.Place;
import org.selexor.gazetteer.State;

/** What the fleet and the gazetteer know of a place's name. */
final class FleetPlaces {
    private final Catalog catalog;
    private final Values values;

    FleetPlaces(Catalog catalog, Values values) {
        this.catalog = catalog;
        this.values = values;
    }

    boolean isInFleet(Place place) {
        if (place instanceof Place.Country country) {
            return catalog.hasKey(Attribute.COUNTRY, country.country().code());
        } else if (place instanceof Place.Town town) {
            return catalog.hasKey(Attribute.CITY, town.key());
        } else if (place instanceof Place.Landmass landmass) {
            return catalog.hasKey(Attribute.CONTINENT, landmass.continent().name());
        } else if (place instanceof Place.InState state) {
            VesselSet possible = catalog.vessels()
                    .minus(catalog.vessels()
                            .withKey(Attribute.COUNTRY, state.state().country().code(), false));
            return possible.stream().anyMatch(vessel -> place.contains(vessel).orElse(false));
        }
        return catalog.knowing(Attribute.COUNTRY).size() > 0;
    }

    /** Whether the state's country has a machine for which it is unknown whether it is in the state. */
    boolean hasUndecided(Place.InState state) {
        return catalog
                .vessels()
                .withKey(Attribute.COUNTRY, state.state().country().code(), true)
                .stream()
                .anyMatch(vessel -> state.contains(vessel).isEmpty());
    }

    boolean outnumbers(Place state, Place town) {
        return catalog
                .vessels()
                .withKey(
                        Attribute.COUNTRY,
                        ((Place.InState) state).state().country().code(),
                        true)
                .stream()
                .anyMatch(vessel -> state.contains(vessel).orElse(false)
                        && !town.contains(vessel).orElse(false));
    }

    /** Returns the town under the fleet's name for it: "Cebu" becomes "Cebu City" if the fleet has that. */
    Place.Town asTheFleetHasIt(Place.Town town) {
        return isInFleet(town)
                ? town
                : town.city()
                        .map(city -> new Place.Town(town.country(), city.name(), town.state()))
                        .filter(this::isInFleet)
                        .orElse(town);
    }

    List<CountryCode> countriesInFleet(String city) {
        return catalog.knowing(Attribute.CITY).size() == 0
                ? List.of()
                : values.mentions(Terms.of(city)).stream()
                        .filter(mention -> mention.attribute().equals(Attribute.CITY))
                        .map(mention -> mention.value().substring(0, 2))
                        .distinct()
                        .sorted()
                        .map(code -> CountryCode.parse(code).orElseThrow())
                        .toList();
    }

    Optional<Place> inCountry(String name, CountryCode country) {
        var town = new Place.Town(country, name, null);
        Optional<Place> state =
                State.parse(country, name).filter(any -> name.length() > 2).map(Place.InState::new);
        if (state.isPresent() && !isInFleet(town) && !PlaceNames.CITIES_FIRST.contains(Names.fold(name))) {
            return state;
        }
        // "US, DE" is a list of countries, so the gazetteer need not be consulted.
        boolean otherCountry = CountryCode.parse(name)
                .filter(own -> !own.equals(country) && name.length() <= 3)
                .isPresent();
        return isInFleet(town) || (!otherCountry && town.city().isPresent())
                ? Optional.of(asTheFleetHasIt(town))
                : Optional.empty();
    }

    Optional<Place> inState(String name, State state) {
        var town = new Place.Town(state.country(), name, state);
        boolean known = catalog.vessels().withKey(Attribute.CITY, town.key(), true).stream()
                .anyMatch(vessel -> town.contains(vessel).orElse(false));
        return known || town.city().isPresent() ? Optional.of(asTheFleetHasIt(town)) : Optional.empty();
    }
}
