// The editor, its buttons and its panels.
import {
  type CSSProperties,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { useStore } from "zustand";
import { EXERCISE_ANCHOR } from "../../course/page.ts";
import type { EditorCommands } from "../../editor/CodeEditor.tsx";
import { isEdited } from "../../workbench/documents.ts";
import { followAddress } from "../../workbench/links.ts";
import { route } from "../browser/router.ts";
import { Splitter } from "../parts/Splitter.tsx";
import { createDesk, type Desk, DeskContext } from "./desk.ts";
import { Documents, switchTo } from "./Documents.tsx";
import { EditorPane } from "./EditorPane.tsx";
import { Files } from "./Files.tsx";
import { Panels } from "./Panels.tsx";
import { Remarks } from "./Remarks.tsx";
import type { WorkspaceProps } from "./request.ts";
import { Toolbar } from "./Toolbar.tsx";
import { useAnnouncements } from "./useAnnouncements.ts";
import { useIntake } from "./useIntake.ts";
import "../styles/workspace.css";

// The editor's share of the height, in percent, until the reader drags the handle.
const EDITOR_SHARE = { usual: 66, besideTallView: 52 };

export function Workspace(props: WorkspaceProps): ReactNode {
  const { page } = props;
  const desk = useMemo(() => createDesk(page), [page]);
  const root = useRef<HTMLElement>(null);
  const editor = useRef<EditorCommands>(null);
  usePageLink(desk, props);
  useLayoutEffect(() => desk.start(), [desk]);
  useAnnouncements(desk);
  useIntake(desk, root);
  useRunKey(desk);

  const [dragged, setDragged] = useState<number>();
  const view = useStore(desk.sight, (sight) => sight.view);
  const hasPictures = useStore(desk.running, (run) => run.pictures.length > 0);
  const isTall = view === "output" ? hasPictures : view !== "problems";
  const lines = useStore(
    desk.session,
    ({ active }) => active.original.files[0]?.text.split("\n", 100).length,
  );
  const share = dragged ?? (isTall ? EDITOR_SHARE.besideTallView : EDITOR_SHARE.usual);

  return (
    <DeskContext value={desk}>
      <section ref={root} className="workspace" aria-label="Workspace">
        <Documents />
        {page.kind !== "lesson" && <Files />}
        <Toolbar onFormat={() => editor.current?.format()} />
        <Remarks />
        <div className="stack" style={{ "--share": `${share}%`, "--lines": lines } as CSSProperties}>
          <EditorPane ref={editor} />
          <Splitter
            label="Height of the editor"
            orientation="horizontal"
            value={share}
            onChange={setDragged}
          />
          <Panels />
        </div>
      </section>
    </DeskContext>
  );
}

/** Opens what the address or the prose asks for, and tells the page what is open and what is solved. */
function usePageLink(desk: Desk, { request, onOpened, onLinkOpened, onSolved }: WorkspaceProps): void {
  const { session, grading } = desk;
  const arrival = useStore(route, (state) => state.arrival);
  const linkOpened = useEffectEvent(() => onLinkOpened?.());
  useLayoutEffect(() => {
    if (!arrival) return;
    const isBareEmbed = desk.page.kind === "embed" && arrival.hash === "";
    const { hadCode, remarks } = followAddress(
      desk.session,
      isBareEmbed ? { search: "", hash: `#${EXERCISE_ANCHOR}` } : arrival,
    );
    if (!hadCode) return;
    desk.remark(...remarks.map((text) => ({ text })));
    desk.showView("problems");
    linkOpened();
  }, [desk, arrival]);

  const open = useEffectEvent(({ key, view, name, line }: NonNullable<typeof request>) => {
    switchTo(desk, key);
    if (view) desk.sight.setState({ view, pickedType: name });
    else session.focus(isEdited(session.getState().active) ? undefined : line);
  });
  useEffect(() => request && open(request), [request]);

  const key = useStore(session, (state) => state.active.key);
  useEffect(() => onOpened?.(key), [key, onOpened]);

  const solved = useEffectEvent(() => onSolved?.());
  useEffect(() => grading.subscribe(({ verdict }) => verdict?.passed && solved()), [grading]);
}

/** The editor has its own binding; this one is for when the focus is anywhere else. */
function useRunKey({ run }: Desk): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isTaken = event.defaultPrevented || (event.target as Element).closest("a, dialog");
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || isTaken) return;
      event.preventDefault();
      run();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [run]);
}
