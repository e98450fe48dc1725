import { type ExtendedFeatureCollection, geoGraticule, geoNaturalEarth1, geoPath } from "d3-geo";
import { feature } from "topojson-client";
import fine from "world-atlas/countries-50m.json?url";
import coarse from "world-atlas/countries-110m.json?url";

/** Everything is projected once, onto a sheet of this size. Zooming only scales the sheet. */
export const SHEET = { width: 1000, height: 520 };

export type Point = [x: number, y: number];

export interface Country {
  outline: Path2D;
  bounds: [Point, Point];
}

const projection = geoNaturalEarth1().fitSize([SHEET.width, SHEET.height], { type: "Sphere" });
const path = geoPath(projection);

export const GRATICULE = new Path2D(path(geoGraticule().step([30, 30])()) ?? "");

export function project(at: { latitude: number; longitude: number }): Point {
  return projection([at.longitude, at.latitude]) ?? [0, 0];
}

const loaded = new Map<string, Promise<Country[]>>();

/** The detailed outlines are seven times the size, so they wait until somebody zooms in. */
export function countries(detailed: boolean): Promise<Country[]> {
  const address = detailed ? fine : coarse;
  const outlines = loaded.get(address) ?? load(address);
  loaded.set(address, outlines);
  outlines.catch(() => loaded.delete(address));
  return outlines;
}

async function load(address: string): Promise<Country[]> {
  const topology: Parameters<typeof feature>[0] = await (await fetch(address)).json();
  const all = feature(topology, "countries") as unknown as ExtendedFeatureCollection;
  return all.features.map((country) => ({
    outline: new Path2D(path(country) ?? ""),
    bounds: path.bounds(country),
  }));
}
