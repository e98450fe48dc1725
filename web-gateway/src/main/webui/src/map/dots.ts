import type { Group, Spot } from "../api/types";
import { counted, groupTitle, place } from "../ui/format";
import { project } from "./world";

export interface Dot {
  x: number;
  y: number;
  count: number;
}

export interface Pin extends Dot {
  group: number;
  labels: string[];
}

export function dotsOf(spots: Spot[]): Dot[] {
  return spots.map((spot) => {
    const [x, y] = project(spot);
    return { x, y, count: spot.total };
  });
}

/** Merges the dots in each square of this size, so that the number drawn depends on the screen, not on the fleet. */
export function merged(dots: Dot[], size: number): Dot[] {
  const squares = new Map<number, Dot>();
  for (const dot of dots) {
    const key = Math.floor(dot.x / size) * 1e6 + Math.floor(dot.y / size);
    const { x, y, count } = squares.get(key) ?? { x: 0, y: 0, count: 0 };
    const share = dot.count / (count + dot.count);
    squares.set(key, { x: x + (dot.x - x) * share, y: y + (dot.y - y) * share, count: count + dot.count });
  }
  return [...squares.values()];
}

/** One for each group and place. Those of a group that are nearer than `reach` become one. */
export function pinsOf(groups: Group[], reach: number): Pin[] {
  return groups.flatMap((group, index) => {
    const pins: Pin[] = [];
    for (const vessel of group.vessels) {
      const { latitude, longitude } = vessel;
      if (latitude !== null && longitude !== null) {
        const [x, y] = project({ latitude, longitude });
        const near = pins.find((pin) => Math.hypot(pin.x - x, pin.y - y) <= reach);
        const label = groups.length > 1 ? `${place(vessel)} (${groupTitle(group.name, groups.length)})` : place(vessel);
        if (near) {
          near.count++;
          near.labels = [...new Set([...near.labels, label])];
        } else {
          pins.push({ x, y, count: 1, group: index, labels: [label] });
        }
      }
    }
    return pins;
  });
}

export function caption(dot: Dot | Pin, noun: string): string {
  return "labels" in dot ? dot.labels.slice(0, 5).join("\n") : counted(dot.count, noun);
}
