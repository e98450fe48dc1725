import { useState } from "react";
import { ApiError } from "./http";

export interface Action {
  busy: boolean;
  error?: ApiError;
  /** What the last action said when it was done. */
  message?: string;
  run: (work: () => Promise<unknown>, done?: string) => Promise<void>;
}

/** Something that the user sets off. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  const run: Action["run"] = async (work, done) => {
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false, message: done });
    } catch (thrown) {
      setState({ busy: false, error: ApiError.of(thrown) });
    }
  };
  return { ...state, run };
}
