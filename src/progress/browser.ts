// The one Progress of this tab.
import { Progress } from "./progress.ts";

export const progress = new Progress(() => localStorage);

export function watchStorage(): void {
  progress.load();
  addEventListener("storage", () => progress.load());
  // A page that comes back from the history cache has missed those events.
  addEventListener("pageshow", () => progress.load());
}
