import { type KeyboardEvent, type MouseEvent, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import type { Group, Page, Spot } from "../api/types";
import { useQuery } from "../api/useQuery";
import { useSession } from "../session/session";
import { counted, groupTitle } from "../ui/format";
import { Swatch } from "../ui/VesselTable";
import { caption, type Dot, dotsOf, merged, pinsOf } from "./dots";
import { PIN_RADIUS, paint } from "./paint";
import { Viewport } from "./Viewport";
import { type Country, countries } from "./world";
import "./map.css";

const NONE: never[] = [];
const DOT_SPACING = 7;
const STEP = 60;

interface Props {
  /** The filters of the catalog whose vessels are picked out, in place of `candidates`. */
  matching?: string;
  candidates?: Spot[];
  groups?: Group[];
}

/** The fleet in grey, the candidates over it, and each group's vessels as pins. */
export function WorldMap({ matching, candidates = NONE, groups = NONE }: Props) {
  const { noun } = useSession();
  const canvas = useRef<HTMLCanvasElement>(null);
  const viewport = useRef<Viewport>(null);
  /** The zoom, in powers of two. What is drawn changes only with this. */
  const [level, setLevel] = useState(0);
  const [outlines, setOutlines] = useState<Country[]>(NONE);
  const [tip, setTip] = useState<{ x: number; y: number; text: string }>();

  const points = `/catalog/points?cell=${level < 2 ? 1 : level < 4 ? 0.25 : 0.05}`;
  const fleet = useQuery<Page<Spot>>(matching === "" ? null : points);
  const matches = useQuery<Page<Spot>>(matching === undefined ? null : `${points}&${matching}`);
  const fleetDots = useMemo(() => dotsOf(matching === "" ? NONE : (fleet.data?.items ?? NONE)), [fleet.data, matching]);
  const picked = matches.data?.items ?? candidates;
  const pickedDots = useMemo(() => dotsOf(picked), [picked]);
  const scene = useMemo(
    () => ({
      countries: outlines,
      fleet: merged(fleetDots, DOT_SPACING / 2 ** level),
      candidates: merged(pickedDots, DOT_SPACING / 2 ** level),
      pins: pinsOf(groups, (1.4 * PIN_RADIUS) / 2 ** level),
    }),
    [outlines, fleetDots, pickedDots, groups, level],
  );

  const draw = useEffectEvent(() => {
    if (canvas.current && viewport.current) {
      paint(canvas.current, viewport.current.view, scene);
      setLevel(Math.round(Math.log2(viewport.current.view.k)));
    }
  });
  useEffect(() => {
    let frame = 0;
    const redraw = () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => draw());
      setTip(undefined);
    };
    const theme = matchMedia("(prefers-color-scheme: dark)");
    theme.addEventListener("change", redraw);
    viewport.current = canvas.current && new Viewport(canvas.current, redraw);
    return () => {
      cancelAnimationFrame(frame);
      theme.removeEventListener("change", redraw);
      viewport.current?.close();
    };
  }, []);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new scene is the reason to draw.
  useEffect(() => draw(), [scene]);

  const detailed = level > 2 || (level === 2 && outlines.length > 0);
  useEffect(() => {
    let wanted = true;
    // Without outlines the dots still show where things are.
    countries(detailed).then((loaded) => wanted && setOutlines(loaded), console.warn);
    return () => {
      wanted = false;
    };
  }, [detailed]);

  // The view follows a new subject, but not the same subject in more detail.
  const focus = useMemo(() => {
    const pins = pinsOf(groups, 0);
    return pins.length > 0 ? pins : pickedDots;
  }, [pickedDots, groups]);
  const vessels = groups.flatMap((group) => group.vessels);
  const ofRequest = `${total(pickedDots)} ${vessels.map((vessel) => vessel.id)}`;
  const subject = matching === undefined ? ofRequest : matches.stale ? null : matching;
  const fitted = useRef<string>(null);
  useEffect(() => {
    if (subject !== null && subject !== fitted.current) {
      fitted.current = subject;
      viewport.current?.fit(focus);
    }
  }, [subject, focus]);

  const onKeyDown = (event: KeyboardEvent) => {
    const map = viewport.current;
    const move = {
      ArrowLeft: () => map?.panBy(STEP, 0),
      ArrowRight: () => map?.panBy(-STEP, 0),
      ArrowUp: () => map?.panBy(0, STEP),
      ArrowDown: () => map?.panBy(0, -STEP),
      "+": () => map?.zoomBy(2),
      "=": () => map?.zoomBy(2),
      "-": () => map?.zoomBy(0.5),
    }[event.key];
    if (move && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      move();
    }
  };
  const onMouseMove = ({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent) => {
    const view = viewport.current?.view;
    const under = (dot: Dot) => view && Math.hypot(view.applyX(dot.x) - x, view.applyY(dot.y) - y) < PIN_RADIUS;
    const dot = scene.pins.find(under) ?? scene.candidates.find(under) ?? scene.fleet.find(under);
    setTip(dot && { x, y, text: caption(dot, noun) });
  };

  const error = matches.error ?? fleet.error;
  const pickedName = matching === undefined ? "candidate" : `matching ${noun}`;
  const unplaced = vessels.filter((vessel) => vessel.latitude === null).length;
  const shown = [
    picked.length > 0 && counted(total(pickedDots), pickedName),
    vessels.length > 0 && counted(vessels.length - unplaced, `chosen ${noun}`),
  ].filter(Boolean);
  return (
    <figure className="map">
      <canvas
        ref={canvas}
        role="img"
        tabIndex={0}
        aria-label={`World map of ${shown.join(" and ") || "the fleet"}. Arrow keys move it; plus and minus zoom.`}
        onKeyDown={onKeyDown}
        onMouseMove={onMouseMove}
        onMouseLeave={() => setTip(undefined)}
      />
      {tip && (
        <div className="tip" style={{ left: tip.x, top: tip.y }}>
          {tip.text}
        </div>
      )}
      <div className="zoom">
        <button type="button" aria-label="Zoom in" onClick={() => viewport.current?.zoomBy(2)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => viewport.current?.zoomBy(0.5)}>
          −
        </button>
        <button type="button" onClick={() => viewport.current?.fit(focus)}>
          Fit
        </button>
      </div>
      <figcaption>
        {matching !== "" && (
          <span>
            <span className="swatch fleet" /> Fleet
          </span>
        )}
        {picked.length > 0 && (
          <span>
            <span className="swatch candidates" /> {matching === undefined ? "Candidates" : `Matching ${noun}s`}
          </span>
        )}
        {groups.map(
          (group, index) =>
            group.vessels.length > 0 && (
              <span key={group.name}>
                <Swatch index={index} /> {groupTitle(group.name, groups.length)}
              </span>
            ),
        )}
        {unplaced > 0 && <span>{counted(unplaced, noun)} with no known position</span>}
        {error && <span className="complaint">The map is not up to date. {error.message}</span>}
      </figcaption>
    </figure>
  );
}

function total(dots: Dot[]): number {
  return dots.reduce((sum, dot) => sum + dot.count, 0);
}
