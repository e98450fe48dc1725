import { CatalogPage } from "./catalog/CatalogPage";
import { ComposePage } from "./compose/ComposePage";
import { MachinePage } from "./machines/MachinePage";
import { MachinesPage } from "./machines/MachinesPage";
import { ManagePage } from "./manage/ManagePage";
import { Notifier } from "./request/notifications";
import { RequestList } from "./request/RequestList";
import { RequestPage } from "./request/RequestPage";
import { links, type Route, useRoute } from "./route";
import { LoginPage } from "./session/LoginPage";
import { type Session, SessionContext, useLogin } from "./session/session";
import { TimelinePage } from "./timeline/TimelinePage";
import logo from "./ui/logo.svg";
import { Busy, Empty, Failure, Loading } from "./ui/Notices";

export function App() {
  const login = useLogin();
  const route = useRoute();
  return (
    <>
      <header className="masthead">
        <a className="brand" href={links.compose()}>
          <img src={logo} alt="" width="28" height="28" />
          SeleXor
        </a>
        {login.session && <Navigation route={route} session={login.session} />}
      </header>
      <main>
        {login.session ? (
          <SessionContext value={login.session}>
            <Page key={route.visit} route={route} session={login.session} />
            <Notifier />
          </SessionContext>
        ) : login.leaving ? (
          <Busy doing="Logging out" />
        ) : !login.expected ? (
          <LoginPage onLogIn={login.logIn} />
        ) : login.error ? (
          <Failure error={login.error} onRetry={login.retry} />
        ) : (
          <Loading what="your account" />
        )}
      </main>
      {login.session?.hasMap && (
        <footer>
          Map: <a href="https://www.naturalearthdata.com/">Natural Earth</a>. Cities:{" "}
          <a href="https://www.geonames.org/">GeoNames</a>, CC BY 4.0. Node locations may come from{" "}
          <a href="https://db-ip.com/">DB-IP</a> or <a href="https://www.maxmind.com/">MaxMind</a>.
        </footer>
      )}
    </>
  );
}

function Navigation({ route, session }: { route: Route; session: Session }) {
  const { account } = session;
  const current = (...pages: string[]) => (pages.includes(route.page) ? "page" : undefined);
  return (
    <>
      <nav aria-label="Main">
        <a href={links.compose()} aria-current={current("")}>
          New request
        </a>
        <a href={links.requests} aria-current={current("requests")}>
          Requests
        </a>
        <a href={links.catalog()} aria-current={current("catalog", "machines")}>
          {account.pool ? "Machines" : "Catalog"}
        </a>
        {account.pool && (
          <a href={links.timeline()} aria-current={current("timeline")}>
            Timeline
          </a>
        )}
        {account.pool && account.operator && (
          <a href={links.manage()} aria-current={current("manage")}>
            Manage
          </a>
        )}
      </nav>
      <div className="account">
        <span className="credits">
          <strong>{account.creditsLeft}</strong> <span className="optional">of {account.creditsTotal}</span> credits
          <span className="optional"> left</span>
        </span>
        <span className="optional">{account.username}</span>
        <button type="button" className="quiet" onClick={session.logOut}>
          Log out
        </button>
      </div>
    </>
  );
}

function Page({ route: { page, id, query }, session }: { route: Route; session: Session }) {
  const { pool, operator } = session.account;
  if (page === "") {
    return <ComposePage sentence={query.get("q") ?? ""} />;
  } else if (page === "requests") {
    return id ? <RequestPage id={id} /> : <RequestList />;
  } else if (page === "catalog") {
    return pool ? <MachinesPage query={query} /> : <CatalogPage query={query} />;
  } else if (pool && page === "machines" && id) {
    return <MachinePage id={id} />;
  } else if (pool && page === "timeline") {
    return <TimelinePage query={query} />;
  } else if (pool && operator && page === "manage") {
    return <ManagePage tab={id} />;
  }
  return (
    <Empty page title="There is no such page">
      <a href={links.compose()}>Make a request</a>
    </Empty>
  );
}
