// Code that comes into the playground from outside: dropped files and pasted links.
import { type RefObject, useEffect } from "react";
import { asWholeLink } from "../../links/share-link.ts";
import { addFile, readUpload } from "../../workbench/files.ts";
import { navigate } from "../browser/router.ts";
import type { Desk, Remark } from "./desk.ts";

export async function openFiles({ session, remark }: Desk, uploads: File[]): Promise<void> {
  const refusals: Remark[] = [];
  const { key } = session.getState().active;
  for (const upload of uploads) {
    try {
      const file = await readUpload(upload, session.getState().active.code);
      session.change(key, (code) => addFile(code, file));
      session.selectFile(file.name);
    } catch (error) {
      refusals.push({ text: `${upload.name} was not opened. ${(error as Error).message}` });
    }
  }
  remark(...refusals);
}

/** False if the text is not a whole link that carries code. */
export function openLink(text: string): boolean {
  const link = asWholeLink(text);
  if (!link || !/^#((example-[\w-]+\/)?(code|project)(\/|%2F)|src=)/i.test(link.hash)) return false;
  navigate(location.pathname + link.search + link.hash);
  return true;
}

export function useIntake(desk: Desk, root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    if (desk.page.kind !== "playground") return undefined;
    const listening = new AbortController();
    // Captured, so that the editor does not also take it as text.
    const options = { signal: listening.signal, capture: true };
    const take = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener(
      "dragover",
      (event) => event.dataTransfer?.types.includes("Files") && take(event),
      options,
    );
    addEventListener(
      "drop",
      (event) => {
        const files = [...(event.dataTransfer?.files ?? [])];
        if (files.length === 0) return;
        take(event);
        void openFiles(desk, files);
      },
      options,
    );
    root.current?.addEventListener(
      "paste",
      (event) => {
        const text = event.clipboardData?.getData("text/plain") ?? "";
        const isOfficial = /^\s*https?:\/\/(www\.)?typescriptlang\.org\//.test(text);
        if (isOfficial && (event.target as Element).closest(".editor") && openLink(text)) take(event);
      },
      options,
    );
    return () => listening.abort();
  }, [desk, root]);
}
