import { useEffect, useState } from "react";
import { ApiError, call } from "../api/http";
import type { StoredRequest } from "../api/types";
import { links } from "../route";
import { clock, MINUTE, millisOf } from "../ui/time";
import { hasEnded, isUnderWay } from "./status";

const LOOK_MILLIS = 3000;
const NOTICE_MILLIS = 10 * MINUTE;

/** For each request that is watched, browser storage has the news that was last given. All tabs share that. */
const PREFIX = "selexor.notify.";

/** What there is to say of a request now, if anything. */
function newsOf({ status, booked, explanation, keepUntil, groups, request }: StoredRequest): string {
  if (isUnderWay(status)) {
    return booked && explanation?.reason === "vessel_lost" ? "Your booking is at risk" : "";
  } else if (hasEnded(status)) {
    return status === "failed" ? "Your request has failed" : "";
  }
  const end = Math.min(
    ...(keepUntil
      ? [keepUntil]
      : groups.flatMap(({ vessels }) => vessels.flatMap(({ expiresAt }) => expiresAt ?? []))
    ).map(Date.parse),
  );
  const notice = Math.min(NOTICE_MILLIS, request.keepFor ? millisOf(request.keepFor) / 2 : NOTICE_MILLIS);
  return end - Date.now() < notice ? `Your lease ends at ${clock(end)}` : STARTED;
}

const STARTED = "Your lease has started";

async function look(id: string) {
  const request = await call<StoredRequest>("GET", `/requests/${id}`);
  const told = localStorage.getItem(PREFIX + id);
  const news = newsOf(request);
  // An extension is no second start.
  if (told !== null && news && news !== told && !(news === STARTED && told.startsWith("Your lease"))) {
    new Notification(news, { body: request.text, tag: id }).onclick = () => {
      focus();
      location.hash = links.request(id);
    };
  }
  if (hasEnded(request.status)) {
    localStorage.removeItem(PREFIX + id);
  } else if (told !== null) {
    localStorage.setItem(PREFIX + id, news);
  }
}

/** Watches from any page, and from a hidden tab too. */
export function Notifier() {
  useEffect(() => {
    const timer = setInterval(() => {
      for (const key of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX))) {
        look(key.slice(PREFIX.length)).catch(
          (thrown) => ApiError.of(thrown).status === 404 && localStorage.removeItem(key),
        );
      }
    }, LOOK_MILLIS);
    return () => clearInterval(timer);
  }, []);
  return null;
}

export function NotifyButton({ request }: { request: StoredRequest }) {
  const key = PREFIX + request.id;
  const [watching, setWatching] = useState(() => localStorage.getItem(key) !== null);
  const [refused, setRefused] = useState(false);
  const toggle = async () => {
    const allowed = watching || ("Notification" in window && (await Notification.requestPermission()) === "granted");
    setRefused(!allowed);
    setWatching(allowed && !watching);
    if (allowed && !watching) {
      localStorage.setItem(key, newsOf(request));
    } else {
      localStorage.removeItem(key);
    }
  };
  return (
    <>
      <button
        type="button"
        aria-pressed={watching}
        title="When it starts and before it ends, while SeleXor is open in a tab"
        onClick={toggle}
      >
        Notify me
      </button>
      {refused && (
        <span className="complaint" role="alert">
          The browser allows this site no notifications. They need HTTPS, and your permission.
        </span>
      )}
    </>
  );
}
