// Brings records in from elsewhere, an import or a lesson's former address, without losing any that are here.
import type { LessonLink } from "../course/page.ts";
import { type Draft, fingerprint, RECORD_KINDS, type Records } from "./format.ts";
import type { Progress } from "./progress.ts";

export function merge(progress: Progress, incoming: Records): void {
  const held = (): Records => progress.state.getState();
  for (const [id, solved] of Object.entries(incoming.solved)) {
    if (solved.solvedAt < (held().solved[id]?.solvedAt ?? Infinity)) progress.save("solved", id, solved);
  }
  for (const [id, visit] of Object.entries(incoming.visit)) {
    if (visit.visitedAt > (held().visit[id]?.visitedAt ?? -1)) progress.save("visit", id, visit);
  }
  for (const [id, draft] of Object.entries(incoming.draft)) mergeDraft(progress, id, draft, held().draft[id]);
}

/** Where two drafts differ, the newer takes the place and the older stays as a copy. */
function mergeDraft(progress: Progress, id: string, incoming: Draft, held: Draft | undefined): void {
  if (!held) return progress.save("draft", id, incoming);
  if (fingerprint(held) === fingerprint(incoming)) return;
  const isNewer = incoming.savedAt > held.savedAt;
  progress.keepCopy(id, isNewer ? held : incoming);
  if (isNewer) progress.save("draft", id, incoming);
}

/** Moves what was stored under a renamed lesson's former address. */
export function followRenames(progress: Progress, lessons: LessonLink[]): void {
  for (const { address, formerAddresses } of lessons) {
    for (const kind of RECORD_KINDS) {
      for (const [id, record] of Object.entries(progress.state.getState()[kind])) {
        const former = formerAddresses.find((each) => id.startsWith(each));
        if (!former) continue;
        const newId = address + id.slice(former.length);
        merge(progress, { draft: {}, solved: {}, visit: {}, [kind]: { [newId]: record } });
        const { fault } = progress.state.getState();
        if (!fault && progress.isSaved(kind, newId)) progress.save(kind, id, undefined);
      }
    }
  }
}
