// Keeps the compiler's findings in step with the text. An answer for older text is dropped.
import { createStore, type StoreApi } from "zustand/vanilla";
import { CompilerFailure } from "../compiler/client.ts";
import type { Diagnosis } from "../compiler/diagnostics.ts";
import type { TypeQuery } from "../compiler/hover.ts";
import type { Project } from "../compiler/project.ts";
import type { Note } from "../insight/model.ts";
import { askQuietly, compiler } from "./compiler.ts";
import type { Session } from "./session.ts";

export interface Findings extends Diagnosis {
  /** The text that these are about. Undefined until the open document has been checked once. */
  project: Project | undefined;
  queries: TypeQuery[];
  notes: Note[];
  failure: CompilerFailure | undefined;
}

export type Checking = StoreApi<Findings> & { start(): () => void; retry(): void };

const NOTHING: Findings = {
  project: undefined,
  diagnostics: [],
  omitted: 0,
  queries: [],
  notes: [],
  failure: undefined,
};
// Notes wait for a pause in typing, so that they never hold up the next keystroke's diagnostics.
const NOTES_DELAY_MS = 200;

export function createChecking(session: Session): Checking {
  const store = createStore(() => NOTHING);
  let notesTimer: ReturnType<typeof setTimeout> | undefined;
  const isCurrent = (project: Project): boolean => session.getState().project === project;

  async function check(): Promise<void> {
    const { project } = session.getState();
    clearTimeout(notesTimer);
    try {
      const answer = await compiler.ask(project, (service) => service.check(project), { lane: "check" });
      if (!isCurrent(project)) return;
      store.setState({ ...answer, project, failure: undefined });
      notesTimer = setTimeout(() => void findNotes(project), NOTES_DELAY_MS);
    } catch (error) {
      if (!(error instanceof CompilerFailure)) throw error;
      if (error.reason !== "superseded" && isCurrent(project))
        store.setState({ ...NOTHING, project, failure: error });
    }
  }

  async function findNotes(project: Project): Promise<void> {
    const notes = await askQuietly(project, (service) => service.notes(project), { lane: "check" });
    if (notes && isCurrent(project)) store.setState({ notes });
  }

  return {
    ...store,
    start: () => {
      void check();
      const unsubscribe = session.subscribe((now, before) => {
        if (now.active.key !== before.active.key) store.setState(NOTHING);
        if (now.project !== before.project) void check();
      });
      return () => {
        clearTimeout(notesTimer);
        unsubscribe();
      };
    },
    retry: () => {
      compiler.forgetStops();
      store.setState(NOTHING);
      void check();
    },
  };
}
