import { CatalogPage } from "./catalog/CatalogPage";
import { ComposePage } from "./compose/ComposePage";
import { RequestList } from "./request/RequestList";
import { RequestPage } from "./request/RequestPage";
import { links, type Route, useRoute } from "./route";
import { LoginPage } from "./session/LoginPage";
import { type Session, SessionContext, useLogin } from "./session/session";
import logo from "./ui/logo.svg";
import { Empty, Failure, Loading } from "./ui/Notices";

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
            <Page key={route.visit} route={route} />
          </SessionContext>
        ) : !login.expected ? (
          <LoginPage onLogIn={login.logIn} />
        ) : login.error ? (
          <Failure error={login.error} onRetry={login.retry} />
        ) : (
          <Loading what="your account" />
        )}
      </main>
      <footer>
        Map: <a href="https://www.naturalearthdata.com/">Natural Earth</a>. Cities:{" "}
        <a href="https://www.geonames.org/">GeoNames</a>, CC BY 4.0. Node locations may come from{" "}
        <a href="https://db-ip.com/">DB-IP</a> or <a href="https://www.maxmind.com/">MaxMind</a>.
      </footer>
    </>
  );
}

function Navigation({ route, session }: { route: Route; session: Session }) {
  const { account } = session;
  const current = (...pages: Route["page"][]) => (pages.includes(route.page) ? "page" : undefined);
  return (
    <>
      <nav aria-label="Main">
        <a href={links.compose()} aria-current={current("compose")}>
          New request
        </a>
        <a href={links.requests} aria-current={current("requests", "request")}>
          Requests
        </a>
        <a href={links.catalog()} aria-current={current("catalog")}>
          Catalog
        </a>
      </nav>
      <div className="account">
        <span className="credits">
          <strong>{account.creditsLeft}</strong> <span className="optional">of {account.creditsTotal}</span> credits
        </span>
        <span className="optional">{account.username}</span>
        <button type="button" className="quiet" onClick={session.logOut}>
          Log out
        </button>
      </div>
    </>
  );
}

function Page({ route }: { route: Route }) {
  switch (route.page) {
    case "compose":
      return <ComposePage sentence={route.query.get("q") ?? ""} />;
    case "requests":
      return <RequestList />;
    case "request":
      return <RequestPage id={route.id} />;
    case "catalog":
      return <CatalogPage query={route.query} />;
    case "unknown":
      return (
        <Empty title="There is no such page">
          <a href={links.compose()}>Make a request</a>
        </Empty>
      );
  }
}
