import { useState } from "react";
import { call } from "../api/http";
import type { User } from "../api/poolTypes";
import type { Page } from "../api/types";
import { useAction } from "../api/useAction";
import { useQuery } from "../api/useQuery";
import { useSession } from "../session/session";
import { ConfirmButton } from "../ui/ConfirmButton";
import { CopyButton } from "../ui/CopyButton";
import { type Column, DataTable } from "../ui/DataTable";
import { Failure, Loading } from "../ui/Notices";

export function UsersTab() {
  const users = useQuery<Page<User>>("/users", { everyMillis: 10_000 });
  const { account } = useSession();
  const action = useAction();
  const [issued, setIssued] = useState<User>();
  const send = (method: "POST" | "PATCH", path: string, body?: object) =>
    action.run(async () => {
      const user = await call<User>(method, path, { body });
      setIssued((before) => (user.apiKey ? user : before));
      users.reload();
    });
  const pathOf = ({ username }: User) => `/users/${encodeURIComponent(username)}`;
  const settings = (values: FormData) => ({
    credits: values.get("credits") ? Number(values.get("credits")) : undefined,
    operator: values.has("operator"),
  });
  const columns: Column<User>[] = [
    { title: "User", cell: ({ username }) => username },
    { title: "Role", cell: ({ operator, disabled }) => (disabled ? "Disabled" : operator ? "Operator" : "User") },
    { title: "Holds", cell: ({ held }) => held },
    { title: "Credits", cell: ({ credits }) => credits },
    {
      title: "Actions",
      cell: (user) => (
        <span className="row">
          <ConfirmButton
            className="quiet"
            aria-label={`Edit ${user.username}`}
            question={`Change ${user.username}`}
            yes="Save"
            fields={<Settings user={user} />}
            onConfirm={(values) =>
              send("PATCH", pathOf(user), { ...settings(values), disabled: values.has("disabled") })
            }
          >
            Edit
          </ConfirmButton>
          {/* Replacing one's own key would end this login before the new key could be read. */}
          {user.username !== account.username && (
            <ConfirmButton
              className="quiet"
              aria-label={`New key for ${user.username}`}
              question={`Give ${user.username} a new key? The old one stops working, and commands that run with it are stopped.`}
              yes="Replace the key"
              onConfirm={() => send("POST", `${pathOf(user)}/key`)}
            >
              New key
            </ConfirmButton>
          )}
        </span>
      ),
    },
  ];
  const failure = action.error ?? users.error;
  return (
    <>
      <div className="row">
        <ConfirmButton
          className="primary"
          question="A new user"
          yes="Add"
          fields={
            <>
              <label className="field">
                User name
                <input name="username" required autoCapitalize="none" />
              </label>
              <Settings />
            </>
          }
          onConfirm={(values) => send("POST", "/users", { username: values.get("username"), ...settings(values) })}
        >
          Add a user…
        </ConfirmButton>
      </div>
      {failure && <Failure error={failure} />}
      {issued?.apiKey && (
        <div className="notice good row" role="status">
          <span className="grow">
            The key of {issued.username}, which is shown only now: <code>{issued.apiKey}</code>
          </span>
          <CopyButton label="Copy the key" text={issued.apiKey} />
        </div>
      )}
      <div className="card">
        {users.data ? (
          <DataTable label="Accounts" columns={columns} rows={users.data.items} keyOf={({ username }) => username} />
        ) : (
          <Loading what="the users" />
        )}
      </div>
    </>
  );
}

function Settings({ user }: { user?: User }) {
  return (
    <>
      <label className="field">
        Credits: how many machines at once
        <input name="credits" type="number" min={0} placeholder="The usual number" defaultValue={user?.credits} />
      </label>
      <label className="tick">
        <input name="operator" type="checkbox" defaultChecked={user?.operator} />
        Operator
      </label>
      {user && (
        <label className="tick">
          <input name="disabled" type="checkbox" defaultChecked={user.disabled} />
          Disabled
        </label>
      )}
    </>
  );
}
