import { useEffect, useState } from "react";

/** Addresses are fragments, so the gateway serves one page and a shared sentence is in no server's log. */
export const links = {
  compose: (sentence = "") => (sentence ? `#/?${new URLSearchParams({ q: sentence })}` : "#/"),
  requests: "#/requests",
  request: (id: string) => `#/requests/${id}`,
  catalog: (filters = "") => (filters ? `#/catalog?${filters}` : "#/catalog"),
  machine: (id: string) => `#/machines/${id}`,
  timeline: (search = "") => (search ? `#/timeline?${new URLSearchParams({ q: search })}` : "#/timeline"),
  manage: (tab = "inventory") => `#/manage/${tab}`,
};

/** `visit` counts navigations, so that following a link always begins its page afresh. */
export interface Route {
  visit: number;
  /** The first part of the path, and the second. Either may be empty. */
  page: string;
  id: string;
  query: URLSearchParams;
}

function read(visit: number): Route {
  const [, page = "unknown", id = "", search = ""] = /^#?\/?(\w*)(?:\/(\w+))?(?:\?(.*))?$/.exec(location.hash) ?? [];
  return { visit, page, id, query: new URLSearchParams(search) };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(() => read(0));
  useEffect(() => {
    const follow = () => {
      setRoute((before) => read(before.visit + 1));
      scrollTo(0, 0);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

/** Keeps the address in step with a page, with no new visit. Browsers limit how often that may happen. */
export function useAddress(link: string) {
  useEffect(() => {
    const timer = setTimeout(() => history.replaceState(null, "", link), 300);
    const cancel = () => clearTimeout(timer);
    addEventListener("popstate", cancel);
    return () => {
      cancel();
      removeEventListener("popstate", cancel);
    };
  }, [link]);
}

export function useTitle(title: string) {
  useEffect(() => {
    document.title = `${title} · SeleXor`;
  }, [title]);
}
