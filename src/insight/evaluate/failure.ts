// Tells a result from the `any` that the compiler leaves where it gave up.
import ts from "typescript";
import type { Compilation } from "../../compiler/compilation.ts";
import { messageOf } from "../../compiler/diagnostics.ts";
import type { Evaluation } from "../model.ts";
import { checkFirst, hasObjectFlag, isUnresolved, memberTypesOf, typeArgumentsOf } from "../types.ts";
import type { Target } from "../unfold/targets.ts";
import { UNRESOLVED } from "../wording.ts";

const TOO_DEEP = 2589;
// A union or a tuple too large to represent.
const TOO_LARGE = [2590, 2799];
// An expanding type has no end to search.
const MAX_TYPES_SEARCHED = 300;
// The compiler prints no deeper than this into object types.
const MAX_MEMBER_DEPTH = 10;

export type Failure = Required<Pick<Evaluation, "result" | "cutShort">>;

export function findFailure(compilation: Compilation, { node, instance, type }: Target): Failure | undefined {
  const errors = checkFirst(compilation);
  const own = errors.filter((error) => isWithin(error, node) || (instance && isWithin(error, instance)));
  const gaveUp = own.find(({ code }) => code === TOO_DEEP || TOO_LARGE.includes(code));
  if (!gaveUp && !isBroken(compilation.checker, type)) return undefined;

  // The compiler reports TS2589 once, where the type is first needed, and nowhere if only the search needed it.
  const elsewhere = [...errors, ...compilation.program.getGlobalDiagnostics()];
  const error = gaveUp ?? own[0] ?? elsewhere.find(({ code }) => code === TOO_DEEP);
  if (!error) {
    return {
      result: UNRESOLVED,
      cutShort: "There is no result, because a type that this one uses has an error.",
    };
  }
  const cause =
    error.code === TOO_DEEP
      ? "The compiler gives up on this type with TS2589: the recursion is too deep, and possibly infinite."
      : `The compiler rejects this type with TS${error.code}: ${messageOf(error).split("\n")[0]?.replaceAll("`", "'")}`;
  return { result: `(no result: TS${error.code})`, cutShort: `${cause} There is no result.` };
}

/** Whether the type, or one that it would be printed with, is unresolved. */
export function isBroken(checker: ts.TypeChecker, type: ts.Type): boolean {
  const depths = new Map([[type, 0]]);
  let searched = 0;
  for (const [each, depth] of depths) {
    if (isUnresolved(checker, each)) return true;
    if (++searched > MAX_TYPES_SEARCHED) return false;
    const isObject = hasObjectFlag(each, ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped);
    if (isObject && depth === MAX_MEMBER_DEPTH) continue;
    for (const inner of isObject ? memberTypesOf(checker, each) : operandsOf(checker, each)) {
      if (!depths.has(inner)) depths.set(inner, depth + Number(isObject));
    }
  }
  return false;
}

function operandsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (type.flags & ts.TypeFlags.TemplateLiteral) return (type as ts.TemplateLiteralType).types;
  return typeArgumentsOf(checker, type);
}

function isWithin({ file, start = 0 }: ts.Diagnostic, node: ts.Node): boolean {
  return file === node.getSourceFile() && node.pos <= start && start < node.end;
}
