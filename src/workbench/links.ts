// Opens what an address asks for, beside the reader's own drafts and never over them.
import optionTable from "virtual:option-table";
import { codeOf, MAIN_FILE } from "../compiler/project.ts";
import { flatten } from "../links/flatten.ts";
import { readLink } from "../links/share-link.ts";
import { fingerprint } from "../progress/format.ts";
import { createDocument, isEdited } from "./documents.ts";
import type { Session } from "./session.ts";

export interface LinkOutcome {
  /** Whether the address carried code, readable or not. */
  hadCode: boolean;
  /** What the reader should be told. */
  remarks: string[];
}

export function followAddress(session: Session, address: { search: string; hash: string }): LinkOutcome {
  const { documents, exercise, project } = session.getState();
  const link = readLink(address, optionTable);
  if (!link) {
    const named = documents.find(({ key }) => `#${key}` === address.hash);
    if (named) session.activate(named.key);
    const isOfficialExample = /^#(https?:.*#)?(example|gist|handbook)\//.test(address.hash);
    const remark =
      "This link names a page of the official Playground and carries no code. Open it there and copy the code.";
    return { hadCode: isOfficialExample, remarks: isOfficialExample ? [remark] : [] };
  }
  if ("refusal" in link) return { hadCode: true, remarks: [link.refusal] };

  // A lesson's workspace has no file tabs or options panel, so there they become comments.
  const code = project.kind === "lesson" ? codeOf(flatten(link.code)) : link.code;
  const isExercise = exercise !== undefined && link.anchor === undefined;
  const fileName = code.files[0]?.name === MAIN_FILE ? undefined : code.files[0]?.name;
  const name = isExercise
    ? "Exercise"
    : (documents.find(({ key }) => key === link.anchor)?.label ?? fileName ?? "Code");
  const key = `link-${isExercise ? "exercise-" : ""}${fingerprint(code)}`;
  session.visit(createDocument(key, `${name} (from link)`, code, { isExercise, isVisitor: true }));
  const edited = isEdited(session.getState().active)
    ? ["You edited this link's code earlier. Reset brings back what the link holds."]
    : [];
  return { hadCode: true, remarks: [...link.differences, ...edited] };
}
