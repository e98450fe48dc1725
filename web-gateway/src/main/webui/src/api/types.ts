/** The API's documents, as docs/api.md describes them. */

export interface Problem {
  status: number;
  detail: string;
  field?: string;
}

export interface Page<T> {
  items: T[];
  total: number;
  next: string | null;
}

export interface Account {
  username: string;
  creditsTotal: number;
  creditsLeft: number;
  port: number;
  operator: boolean;
  pool: boolean;
}

export interface RuleSpec {
  rule: string;
  parameters: Record<string, string>;
  invert: boolean;
}

export interface GroupSpec {
  name: string;
  /** The server answers "all" with a number. */
  count: number | "all";
  rules: RuleSpec[];
  spread: boolean;
}

export interface RequestSpec {
  groups: GroupSpec[];
  mode: "all_or_nothing" | "partial";
  shareNodes: boolean;
  seed?: number;
  waitFor?: string;
  keepFor?: string;
  startAt?: string;
  timeZone?: string;
  heartbeat?: string;
  prefer?: Record<string, string[]>;
}

export interface Vessel {
  id: string;
  handle: string;
  node: string;
  name: string;
  label: string;
  attributes: Record<string, string>;
  host: string | null;
  port: number | null;
  country: string | null;
  city: string | null;
  latitude: number | null;
  longitude: number | null;
  nodeType: string;
  ports: number[] | null;
  state?: string;
  condition?: string;
  reason?: string;
  holder?: { user: string; request: string; until: string };
  expiresAt?: string;
}

export interface Group {
  name: string;
  count: number;
  vessels: Vessel[];
  minDistanceKm?: number;
  optimal?: boolean;
  aims?: { clause: string; worst: string; optimal: boolean }[];
}

export interface Funnel {
  group: string;
  catalog: number;
  taken: number;
  offline: number;
  steps: { rule: string; text: string; unknown: number; removed: number }[];
  left: number;
}

export interface Explanation {
  reason: string;
  message: string;
  funnels?: Funnel[];
  conflict?: { group: string; index: number; text: string }[];
  suggestion?: { request: RequestSpec; text: string };
}

export interface Plan {
  outcome: "found" | "busy" | "impossible" | "undecided";
  groups: Group[];
  explanation?: Explanation;
  searchMillis: number;
  request: RequestSpec;
  text: string;
  warnings: string[];
  expectedAt?: string;
}

export interface Spot {
  latitude: number;
  longitude: number;
  free: number;
  total: number;
}

export interface Preview {
  plan: Plan;
  funnels: Funnel[];
  candidates: Spot[];
  candidateIds?: string[];
}

export type Status =
  | "accepted"
  | "working"
  | "waiting"
  | "fulfilled"
  | "partial"
  | "degraded"
  | "failed"
  | "cancelled"
  | "released"
  | "expired";

export interface Wait {
  cause: string;
  since: string;
  message: string;
}

export interface StoredRequest {
  id: string;
  version: number;
  status: Status;
  createdAt: string;
  request: RequestSpec;
  text: string;
  warnings?: string[];
  groups: Group[];
  booked?: Group[];
  explanation?: Explanation;
  waitingOn?: Wait;
  expectedAt?: string;
  waitUntil?: string;
  keepUntil?: string;
}

export interface HistoryEntry {
  at: string;
  kind: string;
  message: string;
}

export interface ParameterDescription {
  name: string;
  type: string;
  required: boolean;
  description: string;
  choices: string[];
}

export interface RuleDescription {
  name: string;
  title: string;
  level: string;
  description: string;
  invertible: boolean;
  parameters: ParameterDescription[];
}

export interface Tally {
  name: string;
  country?: string;
  free: number;
  total: number;
}

export interface CatalogStatus {
  nodes: number;
  vessels: number;
  states: Record<string, number>;
  ageSeconds: number | null;
  running: { probed: number; addresses: number } | null;
}

export interface ColumnSummary {
  name: string;
  role: string | null;
  type: string;
  known: number;
  distinct: number;
  commonest: { value: string; machines: number }[];
}

export interface FleetSummary {
  format: string;
  machines: number;
  outOfService: number;
  columns: ColumnSummary[];
}
