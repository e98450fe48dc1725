import type { ReactNode } from "react";
import type { Group, RequestSpec, Vessel } from "../api/types";
import { links } from "../route";
import { useSession } from "../session/session";
import type { Column } from "./DataTable";
import { address, groupTitle, machineName, number, place, words } from "./format";

/** A pool's table begins with that column anyway. */
const isNamedBy = ({ port, attributes, label }: Vessel, name: string) => port === null && attributes[name] === label;

/** A column for each attribute that the group's rules name, if its vessels have it. */
function mentionedColumns(request: RequestSpec, group: Group): Column<Vessel>[] {
  const rules = request.groups.find(({ name }) => name === group.name)?.rules ?? [];
  const names = rules.flatMap(({ parameters }) => (parameters.name ?? parameters.attribute)?.toLowerCase() ?? []);
  return [...new Set(names)]
    .filter((name) =>
      group.vessels.some((vessel) => Object.hasOwn(vessel.attributes, name) && !isNamedBy(vessel, name)),
    )
    .map((name) => ({ title: name, cell: (vessel) => vessel.attributes[name] }));
}

function seattleColumns(vessels: Vessel[]): Column<Vessel>[] {
  return [
    { title: "Place", cell: place },
    { title: "Node", cell: (vessel) => <code>{address(vessel)}</code> },
    { title: "Vessel", cell: (vessel) => <code>{vessel.name}</code> },
    { title: "Type", cell: (vessel) => vessel.nodeType },
    ...(vessels.some((vessel) => vessel.label !== vessel.host)
      ? [{ title: "Machine", cell: (vessel: Vessel) => vessel.label }]
      : []),
  ];
}

function poolColumns(vessels: Vessel[]): Column<Vessel>[] {
  return [
    { title: "Machine", cell: (vessel) => <a href={links.machine(vessel.id)}>{machineName(vessel)}</a> },
    ...(vessels.some(({ host, label }) => host && host !== label)
      ? [{ title: "Host", cell: ({ host }: Vessel) => <code>{host}</code> }]
      : []),
    ...(vessels.some(({ city, country }) => city || country) ? [{ title: "Place", cell: place }] : []),
  ];
}

export function VesselTable({
  label,
  vessels,
  extra = [],
}: {
  label: string;
  vessels: Vessel[];
  extra?: Column<Vessel>[];
}) {
  const columns = [...(useSession().account.pool ? poolColumns : seattleColumns)(vessels), ...extra];
  return (
    <table className="data vessels" aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ title }) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {vessels.map((vessel) => (
          <tr key={vessel.id}>
            {columns.map(({ title, cell }, index) =>
              index === 0 ? (
                <th key={title} scope="row">
                  {cell(vessel)}
                </th>
              ) : (
                <td key={title}>{cell(vessel)}</td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const GROUP_COLOURS = 6;

export function Swatch({ index }: { index: number }) {
  return <span className={`swatch group-${index % GROUP_COLOURS}`} />;
}

interface GroupProps {
  request: RequestSpec;
  group: Group;
  index: number;
  extra?: Column<Vessel>[];
  children?: ReactNode;
}

export function GroupVessels({ request, group, index, extra = [], children }: GroupProps) {
  const { noun } = useSession();
  const title = groupTitle(group.name, request.groups.length);
  return (
    <section className="card stack">
      <div className="row">
        <h2>
          <Swatch index={index} /> {title}
        </h2>
        <span className="muted grow">
          {group.vessels.length} of {group.count}
          {group.minDistanceKm !== undefined && `, at least ${number(Math.floor(group.minDistanceKm))} km apart`}
          {group.minDistanceKm !== undefined && group.optimal && ", which is the best possible"}
          {group.aims?.map(
            ({ clause, worst, optimal }) => `, ${clause}: at worst ${worst}${optimal ? ", the best possible" : ""}`,
          )}
        </span>
        {children}
      </div>
      {group.vessels.length > 0 && (
        <VesselTable
          label={`${words(noun)}s: ${title}`}
          vessels={group.vessels}
          extra={[...mentionedColumns(request, group), ...extra]}
        />
      )}
    </section>
  );
}
