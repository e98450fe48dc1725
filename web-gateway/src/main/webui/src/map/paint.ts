import type { ZoomTransform } from "d3-zoom";
import { GROUP_COLOURS } from "../ui/VesselTable";
import type { Dot, Pin } from "./dots";
import { type Country, GRATICULE } from "./world";

export interface Scene {
  countries: Country[];
  fleet: Dot[];
  candidates: Dot[];
  pins: Pin[];
}

export const PIN_RADIUS = 9;

export function paint(canvas: HTMLCanvasElement, view: ZoomTransform, scene: Scene) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const pen = canvas.getContext("2d");
  if (!pen) {
    return;
  }
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  pen.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(canvas);
  const colour = (name: string) => style.getPropertyValue(`--${name}`);
  const [left, top] = view.invert([-PIN_RADIUS, -PIN_RADIUS]);
  const [right, bottom] = view.invert([width + PIN_RADIUS, height + PIN_RADIUS]);
  const inSight = ({ x, y }: Dot) => x >= left && x <= right && y >= top && y <= bottom;

  pen.save();
  pen.transform(view.k, 0, 0, view.k, view.x, view.y);
  pen.lineWidth = 0.7 / view.k;
  pen.strokeStyle = colour("graticule");
  pen.stroke(GRATICULE);
  pen.fillStyle = colour("land");
  pen.strokeStyle = colour("border-line");
  for (const { outline, bounds } of scene.countries) {
    const [[x0, y0], [x1, y1]] = bounds;
    if (x1 >= left && x0 <= right && y1 >= top && y0 <= bottom) {
      pen.fill(outline);
      pen.stroke(outline);
    }
  }
  pen.restore();

  const disc = (x: number, y: number, radius: number) => {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
  };
  for (const layer of ["fleet", "candidates"] as const) {
    pen.fillStyle = colour(layer);
    for (const dot of scene[layer].filter(inSight)) {
      disc(view.applyX(dot.x), view.applyY(dot.y), Math.min(6, (view.k > 2 ? 2.6 : 1.7) + 0.5 * Math.log(dot.count)));
    }
  }

  pen.font = `700 11px ${style.fontFamily}`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  const taken: [number, number, number][] = [];
  for (const pin of scene.pins.filter(inSight)) {
    let [x, y] = view.apply([pin.x, pin.y]);
    // Pins of different groups in one place stand side by side.
    while (taken.some(([px, py, group]) => group !== pin.group && Math.hypot(px - x, py - y) < PIN_RADIUS)) {
      x += PIN_RADIUS;
    }
    taken.push([x, y, pin.group]);
    pen.fillStyle = colour("surface");
    disc(x, y, PIN_RADIUS + 2);
    pen.fillStyle = colour(`group-${pin.group % GROUP_COLOURS}`);
    disc(x, y, PIN_RADIUS);
    pen.fillStyle = colour("surface");
    pen.fillText(pin.count > 1 ? String(pin.count) : "", x, y + 0.5);
  }
}
