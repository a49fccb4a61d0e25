// The workspace's buttons.
import { type ReactNode, useRef, useState } from "react";
import { useStore } from "zustand";
import { isEdited } from "../../workbench/documents.ts";
import { Icon } from "../parts/Icon.tsx";
import { useDesk } from "./desk.ts";
import { ShareDialog } from "./ShareDialog.tsx";

export function Toolbar({ onFormat }: { onFormat(): void }): ReactNode {
  const desk = useDesk();
  const { session, running, grading, sight } = desk;
  const exercise = useStore(session, (state) => (state.active.isExercise ? state.exercise : undefined));
  const isRunning = useStore(running, (run) => run.status === "running");
  const [isSharing, setSharing] = useState(false);
  const runButton = useRef<HTMLButtonElement>(null);

  function stop(): void {
    running.stop();
    // Stop is about to be disabled, which would drop the focus.
    runButton.current?.focus();
  }

  function check(): void {
    desk.showView("checks");
    void grading.check();
  }

  function hint(): void {
    sight.setState(({ hintsShown }) => ({
      view: "task",
      hintsShown: Math.min(hintsShown + 1, exercise?.hints.length ?? 0),
    }));
  }

  function reset(): void {
    const before = session.getState().active;
    if (!isEdited(before)) return;
    session.reset();
    const undo = (): void => session.change(before.key, () => before.code, before.origin);
    desk.remark({ text: "The original code is back.", undo });
  }

  return (
    <div className="toolbar">
      <button
        ref={runButton}
        type="button"
        className={exercise ? undefined : "primary"}
        title="Ctrl+Enter, or ⌘+Enter"
        onClick={desk.run}
      >
        <Icon name="play" />
        Run
      </button>
      <button type="button" disabled={!isRunning} onClick={stop}>
        Stop
      </button>
      {exercise && (
        <>
          <button type="button" className="primary" onClick={check}>
            <Icon name="tick" />
            Check
          </button>
          <button type="button" disabled={exercise.hints.length === 0} onClick={hint}>
            Hint
          </button>
          <button
            type="button"
            className="quiet"
            onClick={() => sight.setState({ view: "solution", isSolutionShown: true })}
          >
            Show solution
          </button>
        </>
      )}
      <button type="button" className="quiet apart" onClick={onFormat}>
        Format
      </button>
      <button type="button" className="quiet" onClick={reset}>
        Reset
      </button>
      <button type="button" className="quiet" aria-haspopup="dialog" onClick={() => setSharing(true)}>
        Share
      </button>
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </div>
  );
}
