/** The documents that only a pool has. */
import type { FleetSummary } from "./types";

export interface CalendarEntry {
  kind: "lease" | "booking" | "cleaning" | "drain" | "quarantine";
  from: string;
  until?: string;
  user?: string;
  request?: string;
  reason?: string;
}

export interface VesselCalendar {
  id: string;
  node: string;
  entries: CalendarEntry[];
}

export interface InventoryStatus {
  machines: number;
  source: string | null;
  loadedAt: string | null;
  problem: string | null;
}

export interface InventoryChanges {
  machines: number;
  added: string[];
  changed: { machine: string; changes: string[] }[];
  removed: string[];
  stillHeld: string[];
  warnings: string[];
  read?: FleetSummary;
}

export interface User {
  username: string;
  credits: number;
  held: number;
  operator: boolean;
  disabled: boolean;
  apiKey?: string;
}

export interface Hours {
  name: string;
  hours: number[];
}

export interface Usage {
  users: Hours[];
  machines: Hours[];
}

export interface OperatorAction {
  id: string;
  at: string;
  operator: string;
  action: string;
  outcome: string;
}
