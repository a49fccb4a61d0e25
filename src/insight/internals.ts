// The checker's methods that its public typings leave out. The compiler's version is pinned, and tests use each.
import type ts from "typescript";

interface Internals {
  getUnionType(members: readonly ts.Type[]): ts.Type;
  getTypeArgumentConstraint(argument: ts.TypeNode): ts.Type | undefined;
  writeType(
    type: ts.Type,
    scope: undefined,
    flags: ts.TypeFormatFlags,
    writer: undefined,
    maximumLength: number,
  ): string;
}

function internals(checker: ts.TypeChecker): Internals {
  return checker as unknown as Internals;
}

/** The public API takes a union apart, but cannot make one. */
export function unionOf(checker: ts.TypeChecker, members: readonly ts.Type[]): ts.Type {
  return internals(checker).getUnionType(members);
}

/** The bound that a written type argument must meet. The public API cannot fill a type's parameters in. */
export function filledInBound(checker: ts.TypeChecker, argument: ts.TypeNode): ts.Type | undefined {
  return internals(checker).getTypeArgumentConstraint(argument);
}

/** `typeToString` stops at 160 characters or not at all, and an expanding type can fill a million. */
export function printWithin(
  checker: ts.TypeChecker,
  type: ts.Type,
  flags: ts.TypeFormatFlags,
  maximumLength: number,
): string {
  return internals(checker).writeType(type, undefined, flags, undefined, maximumLength);
}
