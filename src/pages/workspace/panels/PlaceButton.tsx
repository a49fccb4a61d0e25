// Takes the editor to a place.
import type { PropsWithChildren, ReactNode } from "react";
import { useStore } from "zustand";
import type { SourceLine } from "../../../runner/stack.ts";
import { useDesk } from "../desk.ts";

export function PlaceButton({ place, children }: PropsWithChildren<{ place: SourceLine }>): ReactNode {
  const { session } = useDesk();
  const hasSeveralFiles = useStore(session, ({ project }) => project.files.length > 1);
  return (
    <button type="button" className="place" onClick={() => session.show(place)}>
      {hasSeveralFiles && `${place.file} `}
      {children ?? `line ${place.line}`}
    </button>
  );
}
