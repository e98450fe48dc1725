import { links, useTitle } from "../route";
import { AuditTab } from "./AuditTab";
import { InventoryTab } from "./InventoryTab";
import { ServiceTab } from "./ServiceTab";
import { UsageTab } from "./UsageTab";
import { UsersTab } from "./UsersTab";
import "./manage.css";

const TABS = [
  { name: "inventory", title: "Inventory", Content: InventoryTab },
  { name: "users", title: "Users", Content: UsersTab },
  { name: "service", title: "Out of service", Content: ServiceTab },
  { name: "usage", title: "Usage", Content: UsageTab },
  { name: "audit", title: "Audit log", Content: AuditTab },
] as const;

/** For a pool's operators. */
export function ManagePage({ tab }: { tab: string }) {
  const shown = TABS.find(({ name }) => name === tab) ?? TABS[0];
  useTitle(shown.title);
  return (
    <div className="stack">
      <nav className="row tabs" aria-label="Manage">
        {TABS.map(({ name, title }) => (
          <a key={name} href={links.manage(name)} aria-current={name === shown.name ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <h1>{shown.title}</h1>
      <shown.Content />
    </div>
  );
}
