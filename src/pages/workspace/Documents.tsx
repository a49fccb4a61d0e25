// The row that says which example or exercise is in the editor.
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { isEdited } from "../../workbench/documents.ts";
import { forgetHash } from "../browser/router.ts";
import { Icon } from "../parts/Icon.tsx";
import { Tabs } from "../parts/Tabs.tsx";
import { type Desk, useDesk } from "./desk.ts";

export function switchTo({ session }: Desk, key: string): void {
  // Otherwise a reload would go back to what the address names.
  if (key !== session.getState().active.key) forgetHash();
  session.activate(key);
}

export function Documents(): ReactNode {
  const desk = useDesk();
  const { documents, active } = useStore(desk.session);
  const isEmbed = desk.page.kind === "embed";
  if (desk.page.kind === "playground" && documents.length === 1) return null;

  function close(): void {
    forgetHash();
    desk.session.close(active.key);
    const reopen = (): void => {
      desk.session.visit(active);
      desk.session.change(active.key, () => active.code);
    };
    desk.remark({ text: `Closed ${active.label}.`, undo: reopen });
  }

  const tabs = (isEmbed ? [active] : documents).map((document) => ({
    key: document.key,
    label: (
      <>
        {document.label}
        <span
          className="edited"
          data-edited={isEdited(document)}
          title={isEdited(document) ? "Edited" : undefined}
        >
          {isEdited(document) && <span className="unseen"> (edited)</span>}
        </span>
      </>
    ),
  }));
  return (
    <div className="documents">
      <Tabs
        label="Open in the editor"
        className="document-tabs"
        tabs={tabs}
        selected={active.key}
        onSelect={(key) => switchTo(desk, key)}
      />
      {active.isVisitor && !isEmbed && (
        <button
          type="button"
          className="quiet"
          aria-label={`Close ${active.label}`}
          title="Close this tab"
          onClick={close}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}
