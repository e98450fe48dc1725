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

/** Text that a spreadsheet would run as a formula gets a leading quote. */
function cell(value: string | number | null | undefined): string {
  if (typeof value !== "string") {
    return String(value ?? "");
  }
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function csv(request: StoredRequest): string {
  const rows = request.groups.flatMap((group) =>
    group.vessels.map((vessel) => [group.name, ...COLUMNS.map((column) => vessel[column])]),
  );
  // Spelt as the command line's CSV and fleet files spell them.
  const header = COLUMNS.map((column) => column.replace(/[A-Z]/, (capital) => `_${capital.toLowerCase()}`));
  return [["group", ...header], ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("");
}

export function download(request: StoredRequest, format: "csv" | "json") {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([format === "csv" ? csv(request) : JSON.stringify(request, null, 2)]));
  link.download = `selexor-${request.id}.${format}`;
  link.click();
  URL.revokeObjectURL(link.href);
}
