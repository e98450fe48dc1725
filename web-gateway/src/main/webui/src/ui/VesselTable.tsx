import type { ReactNode } from "react";
import type { Group, RequestSpec, Vessel } from "../api/types";
import { address, groupTitle, number, place } from "./format";

export interface Column {
  title: string;
  cell: (vessel: Vessel) => ReactNode;
}

/** A column for each attribute that the group's rules name, if its vessels have it. */
function mentionedColumns(request: RequestSpec, group: Group): Column[] {
  const rules = request.groups.find(({ name }) => name === group.name)?.rules ?? [];
  const names = rules.flatMap(({ parameters }) => (parameters.name ?? parameters.attribute)?.toLowerCase() ?? []);
  return [...new Set(names)]
    .filter((name) => group.vessels.some((vessel) => Object.hasOwn(vessel.attributes, name)))
    .map((name) => ({ title: name, cell: (vessel) => vessel.attributes[name] }));
}

export function VesselTable({ label, vessels, extra = [] }: { label: string; vessels: Vessel[]; extra?: Column[] }) {
  const named = vessels.some((vessel) => vessel.label !== vessel.host);
  const columns: Column[] = named ? [{ title: "Machine", cell: (vessel) => vessel.label }, ...extra] : extra;
  return (
    <table className="vessels" aria-label={label}>
      <thead>
        <tr>
          {["Place", "Node", "Vessel", "Type", ...columns.map((column) => column.title)].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {vessels.map((vessel) => (
          <tr key={vessel.id}>
            <th scope="row">{place(vessel)}</th>
            <td className="code">{address(vessel)}</td>
            <td className="code">{vessel.name}</td>
            <td>{vessel.nodeType}</td>
            {columns.map((column) => (
              <td key={column.title}>{column.cell(vessel)}</td>
            ))}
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
  extra?: Column[];
  children?: ReactNode;
}

export function GroupVessels({ request, group, index, extra = [], children }: GroupProps) {
  return (
    <section className="card stack">
      <div className="row">
        <h2>
          <Swatch index={index} /> {groupTitle(group.name)}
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
          label={`Vessels of ${groupTitle(group.name)}`}
          vessels={group.vessels}
          extra={[...mentionedColumns(request, group), ...extra]}
        />
      )}
    </section>
  );
}
