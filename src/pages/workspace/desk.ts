// A page's workbench, together with what the reader has in view.
import { createContext, use } from "react";
import { createStore, type StoreApi } from "zustand/vanilla";
import { PLAYGROUND_ADDRESS, type PROSE_VIEWS } from "../../course/page.ts";
import { progress } from "../../progress/browser.ts";
import { followRenames } from "../../progress/merge.ts";
import { createWorkbench, type Workbench } from "../../workbench/workbench.ts";
import type { WorkspacePage } from "./request.ts";

export type View =
  "problems" | "output" | "checks" | "task" | "solution" | "options" | (typeof PROSE_VIEWS)[number];

export interface Remark {
  text: string;
  undo?: () => void;
}

export interface Sight {
  view: View;
  /** What Unfold shows: a name from the prose, or the id of the reader's own pick. */
  pickedType?: string;
  hintsShown: number;
  isSolutionShown: boolean;
  remarks: Remark[];
}

export interface Desk extends Workbench {
  page: WorkspacePage;
  sight: StoreApi<Sight>;
  showView(view: View): void;
  remark(...remarks: Remark[]): void;
  run(): void;
}

export function createDesk(page: WorkspacePage): Desk {
  if (page.kind === "lesson") followRenames(progress, page.siblings);
  const address = page.kind === "embed" ? page.source : page.address;
  const workable = page.kind === "playground" ? { examples: [] } : page;
  const workbench = createWorkbench(
    address,
    workable,
    address === PLAYGROUND_ADDRESS ? "playground" : "lesson",
  );
  const sight = createStore<Sight>(() => ({
    view: "problems",
    hintsShown: 0,
    isSolutionShown: false,
    remarks: [],
  }));
  workbench.session.subscribe((now, before) => {
    if (now.active.key !== before.active.key)
      sight.setState({ view: "problems", pickedType: undefined, remarks: [] });
  });
  return {
    ...workbench,
    page,
    sight,
    showView: (view) => sight.setState({ view }),
    remark: (...remarks) => sight.setState({ remarks }),
    run: () => {
      sight.setState({ view: "output" });
      void workbench.running.run(workbench.session.getState().project);
    },
  };
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  const desk = use(DeskContext);
  if (!desk) throw new Error("A part of the workspace was rendered outside it.");
  return desk;
}
