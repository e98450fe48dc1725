import { type KeyboardEvent, type TextareaHTMLAttributes, useId, useLayoutEffect, useRef, useState } from "react";
import type { FleetSummary } from "../api/types";
import type { Fleet } from "../machines/fleet";
import { type Completion, useCompletions } from "./completions";

interface Props extends Pick<TextareaHTMLAttributes<HTMLTextAreaElement>, "id" | "aria-describedby" | "aria-invalid"> {
  text: string;
  summary?: FleetSummary;
  fleet?: Fleet;
  onType: (text: string) => void;
}

/** A box for a sentence, which completes the word at the caret. The arrow keys choose, and Enter takes. */
export function SentenceInput({ text, summary, fleet, onType, ...area }: Props) {
  const list = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  /** Where the user last typed. Nothing is offered once they have gone elsewhere. */
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useState(0);
  const moveTo = useRef<number>(null);
  const { word, completions } = useCompletions(caret === undefined ? "" : text.slice(0, caret), summary, fleet);
  useLayoutEffect(() => {
    if (moveTo.current !== null) {
      box.current?.setSelectionRange(moveTo.current, moveTo.current);
      moveTo.current = null;
    }
  });

  const offerAt = (position?: number) => {
    setCaret(position);
    setActive(0);
  };
  const take = ({ text: completion }: Completion) => {
    const plain = /^[\p{L}\d_ .-]+$/u.test(completion) ? completion : `"${completion.replace(/["\\]/g, "\\$&")}"`;
    const head = `${text.slice(0, (caret ?? 0) - word.length)}${plain} `;
    onType(head + text.slice(caret).trimStart());
    moveTo.current = head.length;
    offerAt(head.length);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const chosen = completions[active];
    if (chosen && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      setActive((active + (event.key === "ArrowDown" ? 1 : completions.length - 1)) % completions.length);
    } else if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      chosen && take(chosen);
    } else if (/^(Escape|ArrowLeft|ArrowRight|Home|End)$/.test(event.key)) {
      offerAt(undefined);
    }
  };
  return (
    <div className="combobox">
      <textarea
        {...area}
        ref={box}
        rows={3}
        spellCheck={false}
        placeholder="Say it in words, pick an example, or use the form below."
        aria-autocomplete="list"
        aria-controls={list}
        aria-activedescendant={completions[active] && `${list}-${active}`}
        value={text}
        onChange={({ target }) => {
          onType(target.value);
          offerAt(target.selectionStart);
        }}
        onClick={() => offerAt(undefined)}
        onBlur={() => offerAt(undefined)}
        onKeyDown={onKeyDown}
      />
      <div id={list} role="listbox" aria-label="Completions" hidden={completions.length === 0}>
        {completions.map((completion, index) => (
          <div
            key={completion.text}
            id={`${list}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => {
              event.preventDefault();
              take(completion);
            }}
          >
            <span>{completion.text}</span> <span className="muted">{completion.note}</span>
          </div>
        ))}
      </div>
    </div>
  );
}
