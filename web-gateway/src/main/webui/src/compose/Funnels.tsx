import type { Funnel } from "../api/types";
import { Bar } from "../ui/Bar";
import { groupTitle, number } from "../ui/format";
import { Swatch } from "../ui/VesselTable";

/** How many vessels are left after each cut. */
function stages(funnel: Funnel) {
  let left = funnel.catalog;
  const cut = (label: string, ...losses: [count: number, why: string][]) => {
    left -= losses.reduce((sum, [count]) => sum + count, 0);
    const note = losses.filter(([count]) => count > 0).map(([count, why]) => `${number(count)} ${why}`);
    return { label, left, note: note.join(", ") };
  };
  return [
    cut("In the catalog"),
    cut("Free", [funnel.taken, "taken"], [funnel.offline, "offline"]),
    ...funnel.steps.map((step) => cut(step.text, [step.removed, "ruled out"], [step.unknown, "not known"])),
  ];
}

export function Funnels({ funnels }: { funnels: Funnel[] }) {
  return (
    <div className="card stack">
      {funnels.map((funnel, index) => (
        <div key={funnel.group}>
          <h3>
            <Swatch index={index} /> {groupTitle(funnel.group, funnels.length)}
          </h3>
          <ol className="bars" aria-label={`Candidates: ${groupTitle(funnel.group, funnels.length)}`}>
            {stages(funnel).map(({ label, left, note }, step) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a step is its position.
              <li key={step}>
                <Bar label={label} value={left} of={funnel.catalog} note={note} />
              </li>
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}
