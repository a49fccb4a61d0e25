// Tells how a conditional type distributed, which branch it took, and what each `infer` bound.
import ts from "typescript";
import { unionOf } from "../internals.ts";
import { membersOf } from "../types.ts";
import { code, listOfCode } from "../wording.ts";
import type { Conditional, Plan } from "./plan.ts";
import type { Trace, Walker } from "./trace.ts";

export function walkConditional(walk: Walker, plan: Conditional, record: ts.Type, depth: number): ts.Type {
  const { trace } = walk;
  const checked = trace.read(record, "checked");
  const outcome = trace.read(record, "cases");
  const subject = code(plan.checked.text);
  const distribute = (sentence: string): void => {
    const bindings = [{ name: plan.checked.text, type: trace.print(checked) }];
    trace.add({ depth, kind: "distribute", sentence, bindings, place: plan.checked.place });
  };

  if (outcome.flags & ts.TypeFlags.Never) {
    distribute(
      `${subject} is \`never\`, the union with no members, so there is nothing to test and neither branch is taken.`,
    );
    return outcome;
  }
  if (!outcome.isUnion()) return walkCase(walk, plan, outcome, depth, false);

  const isAny = (checked.flags & ts.TypeFlags.Any) !== 0;
  const members = membersOf(checked);
  const rank = (each: ts.Type): number =>
    isAny ? Number(trace.has(each, "whenFalse")) : members.indexOf(trace.read(each, "member"));
  const what = checked.flags & ts.TypeFlags.Boolean ? "`boolean`, which is a union" : "a union";
  distribute(
    isAny
      ? `${subject} is \`any\`, which could be anything, so both branches are taken and their results are joined.`
      : `${subject} is ${what}, so the test runs once for each member: ${listMembers(trace, members)}.`,
  );
  const results = outcome.types
    .toSorted((a, b) => rank(a) - rank(b))
    .map((each) => walkCase(walk, plan, each, depth, isAny));
  return unionOf(trace.checker, results);
}

export function listMembers(trace: Trace, members: readonly ts.Type[]): string {
  return listOfCode(members.map((member) => trace.print(member)));
}

function walkCase(
  walk: Walker,
  plan: Conditional,
  record: ts.Type,
  depth: number,
  takesBoth: boolean,
): ts.Type {
  const { trace } = walk;
  const holds = trace.has(record, "whenTrue");
  const branch = holds ? plan.whenTrue : plan.whenFalse;
  const branchRecord = trace.read(record, holds ? "whenTrue" : "whenFalse");
  const bindings = (holds ? plan.infers : []).map((name, index) => ({
    name,
    type: trace.print(trace.read(record, `infer${index}`)),
  }));

  const member = trace.quote(trace.read(record, "member"));
  const pattern =
    plan.infers.length > 0 ? code(plan.pattern.text) : trace.quote(trace.read(record, "pattern"));
  const test = `${member} ${holds ? "extends" : "does not extend"} ${pattern}, so the`;
  const outcome = describeOutcome(trace, branch, branchRecord);
  const sentence = `${takesBoth ? "The" : test} ${holds} branch ${outcome}.`;
  trace.add({ depth, kind: "branch", sentence, bindings, place: branch.place });
  return walk.through(branch, branchRecord, depth);
}

function describeOutcome(trace: Trace, branch: Plan, record: ts.Type): string {
  if (branch.kind === "conditional") return "is taken, which is another test";
  return isImmediate(branch)
    ? `gives ${trace.quote(trace.readValue(record))}`
    : `is taken: ${code(branch.text)}`;
}

/** Whether the type is there at once, with no steps of its own. */
export function isImmediate(plan: Plan): boolean {
  return plan.kind === "plain" && plan.parts.length === 0;
}
