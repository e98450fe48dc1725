import { useState } from "react";
import { useAction } from "../api/useAction";
import { useTitle } from "../route";
import { Failure } from "../ui/Notices";
import "./login.css";

export function LoginPage({ onLogIn }: { onLogIn: (user: string, key: string) => Promise<void> }) {
  const [user, setUser] = useState("");
  const [key, setKey] = useState("");
  const action = useAction();
  useTitle("Log in");
  return (
    <div className="login">
      <div>
        <h1>Say which machines you need.</h1>
        <p className="sample">2 boards on different switches, tomorrow 9:00 for 3 hours</p>
        <p className="muted">
          SeleXor finds what satisfies your request, and lends it to you. If nothing does, it says why, and what would
          work.
        </p>
      </div>
      <form
        className="card stack"
        method="post"
        onSubmit={(event) => {
          event.preventDefault();
          action.run(() => onLogIn(user.trim(), key.trim()));
        }}
      >
        <h2>Log in</h2>
        <label className="field">
          User name
          <input
            required
            autoComplete="username"
            autoCapitalize="none"
            value={user}
            onChange={(event) => setUser(event.target.value)}
          />
        </label>
        <label className="field">
          API key
          <input
            required
            type="password"
            autoComplete="current-password"
            value={key}
            onChange={(event) => setKey(event.target.value)}
          />
        </label>
        {action.error && <Failure error={action.error} />}
        <button type="submit" className="primary" disabled={action.busy}>
          {action.busy ? "Checking…" : "Log in"}
        </button>
        <p className="muted small">
          In a lab, an operator gives you both. On a Seattle testbed, they are on your Clearinghouse profile. Beside a
          local stack, <code>./selexor demo</code> prints them.
        </p>
      </form>
    </div>
  );
}
