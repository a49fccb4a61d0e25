// What the reader should know about the open document: a link's fate, a changed lesson, a step to undo.
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { fingerprint } from "../../progress/format.ts";
import { isOutdated } from "../../workbench/documents.ts";
import { Icon } from "../parts/Icon.tsx";
import { StorageNotice } from "../parts/StorageNotice.tsx";
import { useDesk } from "./desk.ts";

export function Remarks(): ReactNode {
  const { session, sight, remark } = useDesk();
  const remarks = useStore(sight, (state) => state.remarks);
  const outdated = useStore(session, ({ active }) => isOutdated(active));

  function keepDraft(): void {
    const { key, original } = session.getState().active;
    session.change(key, (code) => code, fingerprint(original));
  }

  function undo(act: () => void): void {
    remark();
    try {
      act();
    } catch (error) {
      remark({ text: (error as Error).message, undo: act });
    }
  }

  return (
    <div className="remarks">
      <StorageNotice />
      {outdated && (
        <div className="notice" role="status">
          <p>
            The starter code has changed since you began. Your draft is kept; Reset brings the new version.
          </p>
          <button type="button" onClick={keepDraft}>
            Keep my draft
          </button>
        </div>
      )}
      {remarks.map((each) => (
        <div key={each.text} className="notice" role="alert">
          <p>{each.text}</p>
          {each.undo && (
            <button type="button" onClick={() => each.undo && undo(each.undo)}>
              Undo
            </button>
          )}
          <button
            type="button"
            className="quiet"
            aria-label="Dismiss"
            onClick={() => remark(...remarks.filter((other) => other !== each))}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
    </div>
  );
}
