import type { ColumnSummary, FleetSummary, Page, Tally } from "../api/types";
import { useQuery } from "../api/useQuery";
import { usualGrouping } from "../machines/fleet";
import { useSession } from "../session/session";
import { counted, quoted } from "../ui/format";

type Example = [title: string, sentence: string];

/** Requests that this catalog can meet, to begin from. */
export function useExamples(summary?: FleetSummary): Example[] {
  const { account, hasMap, noun } = useSession();
  const countries = useQuery<Page<Tally>>(hasMap ? "/catalog/countries" : null).data?.items ?? [];
  return [
    ...(account.pool && summary ? ofColumns(summary) : []),
    ...ofPlaces(
      countries.toSorted((a, b) => b.total - a.total),
      noun,
    ),
    account.pool
      ? ["Tomorrow", "1 machine from tomorrow 9:00 for 3 hours"]
      : ["For a week", "2 vessels; keep for 1 week"],
  ];
}

function ofColumns({ columns, machines }: FleetSummary): Example[] {
  const own = columns.filter(({ role, distinct }) => role === null && distinct > 1);
  const texts = own.filter(({ type, commonest }) => type === "text" && (commonest[0]?.machines ?? 0) > 1);
  const where = usualGrouping(texts, machines);
  const kinds = texts.filter(({ name }) => name !== where);
  const kind =
    kinds.find(({ name }) => /model/.test(name)) ?? kinds.find(({ name }) => /kind|type/.test(name)) ?? kinds[0];
  const size =
    own.find(({ name }) => /^(ram|mem)/.test(name)) ?? own.find(({ type }) => /^(number|quantity)/.test(type));
  const usual = (column: ColumnSummary) => column.commonest[0]?.value ?? "";
  const examples: (Example | undefined)[] = [
    kind && [`By ${kind.name}`, `2 machines with ${quoted(kind.name)}=${quoted(usual(kind))}`],
    where === undefined ? undefined : [`Apart by ${where}`, `2 machines, at most 1 per ${quoted(where)}`],
    where === undefined
      ? undefined
      : ["Two groups", `server: 1 machine; clients: 1 machine with the same ${quoted(where)} as server`],
    size && [`The most ${size.name}`, `1 machine with the highest ${quoted(size.name)}`],
  ];
  return examples.filter((example) => example !== undefined);
}

function ofPlaces(countries: Tally[], noun: string): Example[] {
  const [largest] = countries;
  if (!largest) {
    return [];
  }
  const some = Math.min(largest.total, 3);
  const apart = Math.min(countries.length, 5);
  const examples: (Example | false)[] = [
    [`In ${largest.name}`, `${counted(some, noun)} in ${largest.name}${some > 1 ? ", spread out" : ""}`],
    apart > 1 && ["In different countries", `${counted(apart, noun)} in different countries`],
    largest.total > 2 && [
      "Hub and spokes",
      `hub: 1 ${noun} in ${largest.name}; spokes: 2 ${noun}s between 0 and 1500 km from group hub`,
    ],
  ];
  return examples.filter((example) => example !== false);
}
