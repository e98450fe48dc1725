import { useId } from "react";
import { complaint, type Draft } from "./useDraft";

const EXAMPLES = [
  ["Two US cities", "Get 3 vessels from the US, from 2 different cities"],
  ["Across Europe", "10 vessels in Europe, at most 2 per country, spread out"],
  ["Far apart", "5 university vessels not in China, at least 2000 km apart"],
  ["Hub and spokes", "hub: 1 vessel in Germany; spokes: 6 vessels between 500 and 1500 km from group hub"],
  ["For a week", "4 vessels in different countries; keep for 1 week"],
] as const;

export function SentenceBox({ draft }: { draft: Draft }) {
  const id = useId();
  const problem = draft.problem?.inSentence ? draft.problem : undefined;
  return (
    <div className="sentence stack">
      <h1>
        <label htmlFor={id}>What do you need?</label>
      </h1>
      <textarea
        id={id}
        rows={3}
        spellCheck={false}
        placeholder="Say it in words, pick an example, or use the form below."
        aria-invalid={problem !== undefined}
        aria-describedby={`${id}-problem`}
        value={draft.text}
        onChange={(event) => draft.setText(event.target.value)}
        onKeyDown={(event) => event.key === "Enter" && !event.shiftKey && event.preventDefault()}
      />
      <p id={`${id}-problem`} className="complaint" aria-live="polite">
        {problem && complaint(problem)}
      </p>
      <ul className="row examples" aria-label="Examples">
        {EXAMPLES.map(([name, text]) => (
          <li key={name}>
            <button type="button" className="chip" title={text} onClick={() => draft.setText(text)}>
              {name}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
