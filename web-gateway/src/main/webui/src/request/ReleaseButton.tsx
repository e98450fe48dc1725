import { type ButtonHTMLAttributes, useId, useState } from "react";

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** What would be released, such as "3 vessels". */
  what: string;
  onConfirm: () => void;
}

/** A release cannot be undone, so it asks first. */
export function ReleaseButton({ what, onConfirm, ...button }: Props) {
  const [asking, setAsking] = useState(false);
  const id = useId();
  return (
    <>
      <button type="button" {...button} onClick={() => setAsking(true)} />
      {asking && (
        <dialog ref={showModal} className="card" aria-labelledby={id} onClose={() => setAsking(false)}>
          <form method="dialog" className="stack">
            <p id={id}>Release {what}? Files and programs there are erased.</p>
            <div className="row end">
              <button type="submit">Keep</button>
              <button type="submit" className="danger" onClick={onConfirm}>
                Release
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
