package org.selexor.gazetteer;

import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;

public record City(CountryCode country, String name, GeoPoint point, int population) {}
