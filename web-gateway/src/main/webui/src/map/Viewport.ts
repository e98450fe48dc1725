import { select } from "d3-selection";
import { type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Dot } from "./dots";
import { SHEET } from "./world";

const MAX_ZOOM = 120;
/** How far a map zooms in by itself. A single vessel should still have its country around it. */
const MAX_FITTED_ZOOM = 5;
const MARGIN = 60;

/** Which part of the sheet a canvas shows, and the gestures that change it. */
export class Viewport {
  view: ZoomTransform = zoomIdentity;
  private readonly behaviour = zoom<HTMLCanvasElement, unknown>();
  private readonly canvas: HTMLCanvasElement;
  private readonly resizes: ResizeObserver;
  private focus: Dot[] = [];
  private moved = false;

  constructor(canvas: HTMLCanvasElement, onChange: () => void) {
    this.canvas = canvas;
    this.behaviour
      .translateExtent([
        [0, 0],
        [SHEET.width, SHEET.height],
      ])
      // One finger scrolls the page; two move the map.
      .filter((event: MouseEvent | TouchEvent) => ("touches" in event ? event.touches.length > 1 : !event.button))
      .on("zoom", (event: { transform: ZoomTransform; sourceEvent: unknown }) => {
        this.view = event.transform;
        this.moved ||= Boolean(event.sourceEvent);
        onChange();
      });
    select(canvas).call(this.behaviour);
    this.resizes = new ResizeObserver(() => (this.moved ? this.zoomBy(1) : this.fit(this.focus)));
    this.resizes.observe(canvas);
  }

  /** Shows all these dots or, with none, the world. */
  fit(dots: Dot[]) {
    this.focus = dots;
    this.moved = false;
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const world = Math.min(width / SHEET.width, height / SHEET.height);
    if (world === 0) {
      return;
    }
    const [x0, x1] = dots.length ? extent(dots.map((dot) => dot.x)) : [0, SHEET.width];
    const [y0, y1] = dots.length ? extent(dots.map((dot) => dot.y)) : [0, SHEET.height];
    const snug = Math.min((width - 2 * MARGIN) / (x1 - x0), (height - 2 * MARGIN) / (y1 - y0));
    const scale = Math.max(world, Math.min(snug, MAX_FITTED_ZOOM));
    this.behaviour.scaleExtent([world, MAX_ZOOM]);
    this.behaviour.scaleTo(select(this.canvas), scale);
    this.behaviour.translateTo(select(this.canvas), (x0 + x1) / 2, (y0 + y1) / 2);
  }

  zoomBy(factor: number) {
    this.moved = true;
    this.behaviour.scaleBy(select(this.canvas), factor);
  }

  panBy(x: number, y: number) {
    this.moved = true;
    this.behaviour.translateBy(select(this.canvas), x / this.view.k, y / this.view.k);
  }

  close() {
    this.resizes.disconnect();
    select(this.canvas).on(".zoom", null);
  }
}

function extent(values: number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
