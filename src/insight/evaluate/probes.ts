// Writes a twin of each alias that keeps a record of its own evaluation, for a copy of the project.
//
//   type Head<T> = T extends [infer H] ? H : never
//   type Twin<T> = { argument0: T; body: { checked: T; cases: T extends [infer H]
//     ? { member: T; infer0: H; whenTrue: { value: H } } : { member: T; whenFalse: { value: never } } } }
//
// The checker distributes, infers and maps in the twin just as in the alias. It resolves a member only when
// asked, so reading the record is stepping, one compilation serves all steps, and an endless type costs nothing.
import ts from "typescript";
import { isInLib } from "../types.ts";
import type { AliasPlan, Call, Conditional, Mapped, Plan } from "./plan.ts";

export const ROOT_PROBE = "__probe_root";
const LIB_PROBES_FILE = "/__probe_libs.ts";

/** The new text of each file that takes a probe, by compiler path. */
export function writeProbes(
  instance: ts.Node,
  root: Call,
  declarations: ts.TypeAliasDeclaration[],
  aliases: AliasPlan[],
): Map<string, string> {
  const twins = declarations.flatMap((declaration, index) => {
    const alias = aliases[index];
    return alias ? [{ after: declaration, probe: twinOf(declaration, alias, index) }] : [];
  });
  const lastFirst = [
    ...twins.filter(({ after }) => !isInLib(after)),
    { after: statementAround(instance), probe: `type ${ROOT_PROBE} = ${record(root)};` },
  ].toSorted((a, b) => b.after.end - a.after.end);

  const texts = new Map<string, string>();
  for (const { after, probe } of lastFirst) {
    const source = after.getSourceFile();
    const text = texts.get(source.fileName) ?? source.text;
    texts.set(source.fileName, `${text.slice(0, after.end)};${probe}${text.slice(after.end)}`);
  }
  // In a file of their own, where no name of the reader's can shadow a lib's.
  const ofLibs = twins.filter(({ after }) => isInLib(after)).map(({ probe }) => probe);
  if (ofLibs.length > 0) texts.set(LIB_PROBES_FILE, `export {};${ofLibs.join("")}`);
  return texts;
}

export function statementAround(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ({ parent }) => !!parent && "statements" in parent) ?? node;
}

/** A twin stands beside its alias, to see the same names, and is global, to be seen without an import. */
function twinOf(
  declaration: ts.TypeAliasDeclaration,
  { parameters, body }: AliasPlan,
  index: number,
): string {
  const declared = declaration.typeParameters?.map((parameter) => parameter.getText()).join(", ");
  const members = [...numbered("argument", parameters), `body: ${record(body)}`];
  const twin = `type ${twinName(index)}<${declared}> = ${objectOf(members)};`;
  const { parent } = declaration;
  const isInModule = ts.isSourceFile(parent) && (ts.isExternalModule(parent) || isInLib(parent));
  if (isInModule) return `declare global { ${twin} }`;
  return ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export ? `export ${twin}` : twin;
}

function twinName(index: number): string {
  return `__probe_${index}`;
}

function record(plan: Plan): string {
  const parts = numbered("part", plan.parts.map(record));
  if (plan.kind === "conditional") return objectOf([...parts, ...conditionalMembers(plan)]);
  const members = [...parts, `value: ${plan.source}`];
  if (plan.kind === "mapped") members.push(...mappedMembers(plan));
  if (plan.kind === "call") members.push(`callee: ${twinCall(plan)}`);
  return objectOf(members);
}

function twinCall({ qualifier, alias, argumentSources }: Call): string {
  const typeArguments = argumentSources.length > 0 ? `<${argumentSources.join(", ")}>` : "";
  return qualifier + twinName(alias) + typeArguments;
}

function conditionalMembers({ checked, pattern, infers, whenTrue, whenFalse }: Conditional): string[] {
  const operands = [
    `member: ${checked.source}`,
    ...(infers.length > 0 ? [] : [`pattern: ${pattern.source}`]),
  ];
  const ifTrue = objectOf([...operands, ...numbered("infer", infers), `whenTrue: ${record(whenTrue)}`]);
  const ifFalse = objectOf([...operands, `whenFalse: ${record(whenFalse)}`]);
  return [
    `checked: ${checked.source}`,
    `cases: ${checked.source} extends ${pattern.source} ? ${ifTrue} : ${ifFalse}`,
  ];
}

function mappedMembers({ key, keys, subject, renamed, template }: Mapped): string[] {
  const ofSubject = subject ? [`subject: ${subject.source}`] : [];
  const entry = objectOf([
    `key: ${key}`,
    `template: ${record(template)}`,
    ...(renamed ? [`renamed: ${record(renamed)}`] : []),
    ...ofSubject,
  ]);
  // Any `as` clause stops a mapped type from treating an array as one. This one keeps the keys that the alias drops.
  const asClause = renamed ? ` as ${key}` : "";
  return [...ofSubject, `entries: { [${key} in ${keys.source}${asClause}]-?: ${entry} }`];
}

function numbered(prefix: string, types: string[]): string[] {
  return types.map((type, index) => `${prefix}${index}: ${type}`);
}

function objectOf(members: string[]): string {
  return `{ ${members.join("; ")} }`;
}
