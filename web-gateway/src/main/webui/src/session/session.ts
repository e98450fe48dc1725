import { createContext, useContext, useEffect, useState } from "react";
import { call, logins } from "../api/http";
import type { Account, Page, Spot } from "../api/types";
import { useQuery } from "../api/useQuery";

/** The page cannot see its own cookie. This flag only says that asking for the account is worth a try. */
const FLAG = "selexor.logged-in";
const REFRESH_MILLIS = 15_000;

export interface Session {
  account: Account;
  /** What the things that are lent are called here. */
  noun: "machine" | "vessel";
  /** Whether any of them has a position. */
  hasMap: boolean;
  refreshAccount: () => void;
  logOut: () => void;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) {
    throw new Error("This page is shown only after a login");
  }
  return session;
}

export function useLogin() {
  const [expected, setExpected] = useState(() => localStorage.getItem(FLAG) !== null);
  const [first, setFirst] = useState<Account>();
  const [leaving, setLeaving] = useState(false);
  const active = expected && !leaving;
  const account = useQuery<Account>(active ? "/account" : null, { everyMillis: REFRESH_MILLIS });

  useEffect(() => {
    const forget = () => {
      localStorage.removeItem(FLAG);
      setExpected(false);
    };
    logins.addEventListener("refused", forget);
    return () => logins.removeEventListener("refused", forget);
  }, []);

  // From then on the server says who is logged in, which another tab can change.
  useEffect(() => {
    if (first && first.username === account.data?.username) {
      setFirst(undefined);
    }
  }, [first, account.data]);

  const logIn = async (user: string, key: string) => {
    const basic = btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${key}`)));
    setFirst(await call<Account>("POST", "/session", { headers: { Authorization: `Basic ${basic}` } }));
    localStorage.setItem(FLAG, "yes");
    setExpected(true);
  };

  // An effect, so that all polling has stopped first: a call that follows the cookie's removal would be refused.
  useEffect(() => {
    if (leaving) {
      call("DELETE", "/session")
        .then(
          () => logins.dispatchEvent(new Event("refused")),
          () => alert("SeleXor cannot be reached, so you are still logged in. Try again shortly."),
        )
        .then(() => setLeaving(false));
    }
  }, [leaving]);

  const latest = first && first.username !== account.data?.username ? first : account.data;
  const points = useQuery<Page<Spot>>(active && latest ? "/catalog/points?cell=90" : null, { everyMillis: 60_000 });
  const session: Session | undefined =
    active && latest
      ? {
          account: latest,
          noun: latest.pool ? "machine" : "vessel",
          hasMap: points.data ? points.data.items.length > 0 : !latest.pool,
          refreshAccount: account.reload,
          logOut: () => setLeaving(true),
        }
      : undefined;
  return { session, expected, leaving, error: account.error, retry: account.reload, logIn };
}
