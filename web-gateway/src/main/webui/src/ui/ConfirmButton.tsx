import { type ButtonHTMLAttributes, type ReactNode, useId, useState } from "react";

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  question: string;
  /** The words on the two answers. */
  yes: string;
  no?: string;
  /** Fields to fill in first. Their values go to `onConfirm`. */
  fields?: ReactNode;
  onConfirm: (values: FormData) => void;
}

/** For what cannot be undone, or needs a reason. */
export function ConfirmButton({ question, yes, no = "Cancel", fields, onConfirm, ...button }: Props) {
  const [asking, setAsking] = useState(false);
  const id = useId();
  return (
    <>
      <button type="button" {...button} onClick={() => setAsking(true)} />
      {asking && (
        <dialog ref={showModal} className="card" aria-labelledby={id} onClose={() => setAsking(false)}>
          <form method="dialog" className="stack" onSubmit={(event) => onConfirm(new FormData(event.currentTarget))}>
            <p id={id}>{question}</p>
            {fields}
            <div className="row end">
              <button type="button" onClick={(event) => event.currentTarget.closest("dialog")?.close()}>
                {no}
              </button>
              <button type="submit" className={fields ? "primary" : "danger"}>
                {yes}
              </button>
            </div>
          </form>
        </dialog>
      )}
    </>
  );
}

function showModal(dialog: HTMLDialogElement | null) {
  dialog?.showModal();
}
