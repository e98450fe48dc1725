import type { Vessel } from "../api/types";
import { useAction } from "../api/useAction";
import { useFleet } from "../machines/fleet";
import { ServiceButton } from "../machines/ServiceButton";
import { lookOf, StateBadge } from "../machines/state";
import { links } from "../route";
import { type Column, DataTable } from "../ui/DataTable";
import { Empty, Failure, Loading } from "../ui/Notices";

/** The machines that are drained, quarantined, offline or not yet clean. */
export function ServiceTab() {
  const { fleet, error, reload } = useFleet(undefined);
  const action = useAction();
  const out = fleet?.vessels.filter((vessel) => ["out", "cleaning"].includes(lookOf(vessel)));
  const rows = [...new Map(out?.map((vessel) => [vessel.node, vessel])).values()];
  const columns: Column<Vessel>[] = [
    { title: "Machine", cell: ({ id, label }) => <a href={links.machine(id)}>{label}</a> },
    { title: "State", cell: (vessel) => <StateBadge vessel={vessel} /> },
    { title: "Reason", cell: ({ reason }) => <span className="prose">{reason}</span> },
    { title: "Still held by", cell: ({ holder }) => holder?.user },
    { title: "Action", cell: (vessel) => <ServiceButton vessel={vessel} action={action} onDone={reload} /> },
  ];
  const failure = action.error ?? error;
  return (
    <>
      <p className="muted">
        Drain a machine from its page under <a href={links.catalog()}>Machines</a>. One whose cleaning keeps failing is
        quarantined by itself.
      </p>
      {failure && <Failure error={failure} />}
      <div className="card">
        {!fleet ? (
          <Loading what="the machines" />
        ) : rows.length === 0 ? (
          <Empty title="Every machine is in service" />
        ) : (
          <DataTable
            label="Machines that are out of service"
            columns={columns}
            rows={rows}
            keyOf={({ node }) => node}
          />
        )}
      </div>
    </>
  );
}
