import type { StoredRequest } from "../api/types";

const COLUMNS = [
  "id",
  "handle",
  "host",
  "port",
  "name",
  "country",
  "city",
  "latitude",
  "longitude",
  "nodeType",
  "expiresAt",
] as const;
const POOL_COLUMNS = ["id", "label", "host", "name", "expiresAt"] as const;

/** Text that a spreadsheet would run as a formula gets a leading quote. */
function cell(value: string | number | null | undefined): string {
  if (typeof value !== "string") {
    return String(value ?? "");
  }
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function csv(request: StoredRequest, pool: boolean): string {
  const columns = pool ? POOL_COLUMNS : COLUMNS;
  const attributes = pool
    ? [
        ...new Set(
          request.groups.flatMap(({ vessels }) => vessels.flatMap((vessel) => Object.keys(vessel.attributes))),
        ),
      ].filter((name) => name !== "name" && name !== "host" && name !== "id")
    : [];
  const rows = request.groups.flatMap((group) =>
    group.vessels.map((vessel) => [
      group.name,
      ...columns.map((column) => vessel[column]),
      ...attributes.map((name) => vessel.attributes[name]),
    ]),
  );
  // Spelt as the command line's CSV and fleet files spell them.
  const header = columns.map((column) => column.replace(/[A-Z]/, (capital) => `_${capital.toLowerCase()}`));
  return [["group", ...header, ...attributes], ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("");
}

export function download(request: StoredRequest, format: "csv" | "json", pool: boolean) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([format === "csv" ? csv(request, pool) : JSON.stringify(request, null, 2)]));
  link.download = `selexor-${request.id}.${format}`;
  link.click();
  URL.revokeObjectURL(link.href);
}
