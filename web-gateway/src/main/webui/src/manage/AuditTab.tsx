import type { OperatorAction } from "../api/poolTypes";
import { type Column, DataTable } from "../ui/DataTable";
import { Empty } from "../ui/Notices";
import { Paged } from "../ui/Paged";
import { moment } from "../ui/time";

const COLUMNS: Column<OperatorAction>[] = [
  { title: "When", cell: ({ at }) => moment(at) },
  { title: "Who", cell: ({ operator }) => operator },
  { title: "What", cell: ({ action }) => <span className="prose">{action}</span> },
  { title: "Outcome", cell: ({ outcome }) => <span className="prose">{outcome}</span> },
];

export function AuditTab() {
  return (
    <Paged<OperatorAction>
      path="/operator-actions?"
      what="the log"
      empty={<Empty title="No operator has done anything yet" />}
    >
      {(actions) => (
        <DataTable label="What operators have done" columns={COLUMNS} rows={actions} keyOf={({ id }) => id} />
      )}
    </Paged>
  );
}
