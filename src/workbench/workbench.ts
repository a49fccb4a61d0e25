// One page's workspace without its UI: text flows from the session to the compiler, the runner and the grader.
import type { Project } from "../compiler/project.ts";
import type { Workable } from "../course/page.ts";
import { type Checking, createChecking } from "./checking.ts";
import { createGrading, type Grading } from "./grading.ts";
import { createRunning, type Running } from "./running.ts";
import { createSession, type Session } from "./session.ts";

export interface Workbench {
  session: Session;
  checking: Checking;
  running: Running;
  grading: Grading;
  /** Begins checking and following drafts. The returned function ends that, and any run. */
  start(): () => void;
}

export function createWorkbench(address: string, workable: Workable, kind: Project["kind"]): Workbench {
  const session = createSession(address, workable, kind);
  const checking = createChecking(session);
  const running = createRunning();
  const grading = createGrading(session);

  function start(): () => void {
    const endings = [
      checking.start(),
      session.followDrafts(),
      session.subscribe((now, before) => {
        if (now.active.key === before.active.key) return;
        running.clear();
        grading.clear();
      }),
      running.stop,
    ];
    return () => endings.forEach((end) => end());
  }

  return { session, checking, running, grading, start };
}
