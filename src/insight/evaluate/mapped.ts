// Tells how a mapped type went over its keys.
import ts from "typescript";
import { membersOf, memberTypesOf, typeArgumentsOf } from "../types.ts";
import { code } from "../wording.ts";
import { isImmediate, listMembers } from "./conditional.ts";
import type { Mapped } from "./plan.ts";
import type { Trace, Walker } from "./trace.ts";

export function walkMapped(walk: Walker, plan: Mapped, record: ts.Type, depth: number): ts.Type {
  const { trace } = walk;
  const mapped = trace.read(record, "entries");
  const { place } = plan.keys;
  if (plan.subject && mapped.isUnion()) {
    const members = listMembers(trace, membersOf(trace.read(record, "subject")));
    const sentence = `${code(plan.subject.text)} is a union, so each member is mapped on its own: ${members}.`;
    trace.add({ depth, kind: "distribute", sentence, place });
  }
  for (const member of membersOf(mapped)) {
    const entries = entriesOf(trace.checker, member);
    trace.add({ depth, kind: "map", sentence: introduce(trace, plan, member, entries), place });
    for (const entry of entries) walkEntry(walk, plan, entry, depth);
  }
  return trace.readValue(record);
}

function isList(checker: ts.TypeChecker, type: ts.Type): boolean {
  return checker.isArrayType(type) || checker.isTupleType(type);
}

function entriesOf(checker: ts.TypeChecker, mapped: ts.Type): readonly ts.Type[] {
  if (!(mapped.flags & ts.TypeFlags.Object)) return [];
  return isList(checker, mapped) ? typeArgumentsOf(checker, mapped) : memberTypesOf(checker, mapped);
}

function introduce(trace: Trace, plan: Mapped, mapped: ts.Type, entries: readonly ts.Type[]): string {
  if (!(mapped.flags & ts.TypeFlags.Object)) {
    return `${trace.quote(mapped)} is not an object type, so the mapped type leaves it as it is.`;
  }
  const [first] = entries;
  if (!first) return `There are no keys in ${code(plan.keys.text)}, so there is nothing to map.`;
  const subject = plan.subject && trace.quote(trace.read(first, "subject"));
  if (isList(trace.checker, mapped)) {
    return trace.checker.isTupleType(mapped)
      ? `${subject} is a tuple, so each element is mapped and it stays a tuple.`
      : `${subject} is an array, so its element type is mapped and it stays an array.`;
  }
  const keys = listMembers(
    trace,
    entries.map((entry) => trace.read(entry, "key")),
  );
  return `${code(plan.key)} goes over ${subject ? `the keys of ${subject}` : code(plan.keys.text)}: ${keys}.`;
}

function walkEntry(walk: Walker, plan: Mapped, entry: ts.Type, depth: number): void {
  const { trace } = walk;
  const key = trace.read(entry, "key");
  const bindings = [{ name: plan.key, type: trace.print(key) }];
  const say = (rest: string, place: Mapped["place"]): void =>
    trace.add({ depth, kind: "map", sentence: `For ${trace.quote(key)}, ${rest}.`, bindings, place });

  const { renamed, template } = plan;
  if (renamed) {
    if (!isImmediate(renamed)) say(`work out the new key, ${code(renamed.text)}`, renamed.place);
    const name = walk.through(renamed, trace.read(entry, "renamed"), depth);
    if (name.flags & ts.TypeFlags.Never)
      return say("the new key is `never`, so it is dropped", renamed.place);
    if (name !== key) say(`the key becomes ${trace.quote(name)}`, renamed.place);
  }
  const record = trace.read(entry, "template");
  if (isImmediate(template))
    return say(`the value is ${trace.quote(trace.readValue(record))}`, template.place);
  say(`work out ${code(template.text)}`, template.place);
  const value = walk.through(template, record, depth);
  // A call has just said what it came to.
  if (template.kind !== "call")
    trace.addResult(depth, `The value for ${trace.quote(key)} is`, value, template.place);
}
