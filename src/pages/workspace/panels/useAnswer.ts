// Asks the compiler about the current text, but only once its diagnostics are in, so that they are never delayed.
import { useEffect, useEffectEvent, useState } from "react";
import { useStore } from "zustand";
import { CompilerFailure } from "../../../compiler/client.ts";
import type { Project } from "../../../compiler/project.ts";
import { compiler } from "../../../workbench/compiler.ts";
import type { Service } from "../../../workbench/service.ts";
import { useDesk } from "../desk.ts";

export interface Answer<T> {
  /** While a newer answer is on its way, the one before it. */
  value?: T;
  fault?: string;
  isCurrent: boolean;
}

// A question waits for a pause in typing, since the next keystroke would have to queue behind it.
const TYPING_PAUSE_MS = 250;

/** The question is asked again when the text or its `subject` changes. */
export function useAnswer<T>(
  subject: string,
  question: (service: Service, project: Project) => Promise<T>,
): Answer<T> {
  const { session, checking } = useDesk();
  const project = useStore(session, (state) => state.project);
  const isChecked = useStore(checking, (findings) => findings.project === project);
  const [answer, setAnswer] = useState<{ project: Project; subject: string; value?: T; fault?: string }>();
  const ask = useEffectEvent(() =>
    compiler.ask(project, (service) => question(service, project), { yields: true }),
  );
  const followsTyping = useEffectEvent(() => answer !== undefined && answer.project !== project);

  useEffect(() => {
    if (!isChecked) return undefined;
    let isWanted = true;
    const timer = setTimeout(
      async () => {
        const outcome = await ask().then(
          (value) => ({ value }),
          (error: Error) =>
            error instanceof CompilerFailure && error.reason === "superseded"
              ? undefined
              : { fault: error.message },
        );
        if (isWanted && outcome) setAnswer({ project, subject, ...outcome });
      },
      followsTyping() ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [project, subject, isChecked]);

  return {
    value: answer?.value,
    fault: answer?.fault,
    isCurrent: answer?.project === project && answer.subject === subject,
  };
}
