import { type InputHTMLAttributes, type KeyboardEvent, useId, useState } from "react";
import type { Page, Tally } from "../api/types";
import { useQuery } from "../api/useQuery";
import { number } from "./format";

const OFFERED = 8;

interface Props
  extends Pick<InputHTMLAttributes<HTMLInputElement>, "id" | "placeholder" | "aria-describedby" | "aria-invalid"> {
  kind: "countries" | "cities";
  value: string;
  /** Offers only this country's cities. */
  within?: string;
  onType: (text: string) => void;
  onPick: (place: Tally) => void;
}

/** A text field that completes the catalog's countries or cities, with their free vessels. */
export function PlaceInput({ kind, value, within, onType, onPick, ...input }: Props) {
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const list = useId();
  const filters = new URLSearchParams({ prefix: value, ...(within?.trim() ? { country: within } : {}) });
  const found = useQuery<Page<Tally>>(open ? `/catalog/${kind}?${filters}` : null, { delayMillis: 100 });
  const places = open && !found.error ? (found.data?.items.slice(0, OFFERED) ?? []) : [];

  const show = (shown: boolean) => {
    setOpen(shown);
    setActive(-1);
  };
  const pick = (place: Tally) => {
    onPick(place);
    show(false);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const chosen = places[active];
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      setOpen(true);
      const next = event.key === "ArrowDown" ? active + 1 : Math.max(active, 0) - 1;
      setActive(places.length ? (next + places.length) % places.length : -1);
    } else if (event.key === "Enter" && chosen) {
      event.preventDefault();
      pick(chosen);
    } else if (event.key === "Escape" || event.key === "Enter") {
      show(false);
    }
  };

  return (
    <div className="combobox">
      <input
        {...input}
        role="combobox"
        autoComplete="off"
        aria-autocomplete="list"
        aria-expanded={places.length > 0}
        aria-controls={list}
        aria-activedescendant={places[active] && `${list}-${active}`}
        value={value}
        onChange={(event) => {
          onType(event.target.value);
          show(true);
        }}
        onClick={() => show(true)}
        onBlur={() => show(false)}
        onKeyDown={onKeyDown}
      />
      <div id={list} role="listbox" aria-label={kind} hidden={places.length === 0}>
        {places.map((place, i) => (
          <div
            key={`${place.country} ${place.name}`}
            id={`${list}-${i}`}
            role="option"
            tabIndex={-1}
            aria-selected={i === active}
            onMouseDown={(event) => {
              event.preventDefault();
              pick(place);
            }}
          >
            <span>{kind === "cities" ? `${place.name}, ${place.country}` : place.name}</span>{" "}
            <span className="muted">{number(place.free)} free</span>
          </div>
        ))}
      </div>
    </div>
  );
}
