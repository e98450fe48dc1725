import { useEffect, useState } from "react";
import { moment, span } from "./time";

export function Countdown({ until }: { until: string }) {
  const left = () => span(Date.parse(until) - Date.now());
  const [, setShown] = useState(left);
  useEffect(() => {
    const timer = setInterval(() => setShown(span(Date.parse(until) - Date.now())), 1000);
    return () => clearInterval(timer);
  }, [until]);
  return (
    <time dateTime={until} title={moment(until)}>
      {left()}
    </time>
  );
}
