// Walks a plan and its probe's record together, and tells each call as steps.
import ts from "typescript";
import { areIdentical } from "../types.ts";
import { code, listOfCode } from "../wording.ts";
import { walkConditional } from "./conditional.ts";
import { walkMapped } from "./mapped.ts";
import type { AliasPlan, Call, Plan } from "./plan.ts";
import { cannotGoOn, CutShort, type Trace, type Walker } from "./trace.ts";

export interface Inquiry {
  root: Call;
  aliases: AliasPlan[];
  /** The compiler's result for the root, as the reader is shown it. */
  result: string;
}

interface MadeCall {
  alias: AliasPlan;
  typeArguments: ts.Type[];
  /** Absent while the call is under way. */
  result?: ts.Type;
}

export class Walk implements Walker {
  readonly #calls: MadeCall[] = [];

  constructor(
    readonly trace: Trace,
    private readonly inquiry: Inquiry,
  ) {}

  through(plan: Plan, record: ts.Type, depth: number): ts.Type {
    plan.parts.forEach((part, index) => this.through(part, this.trace.read(record, `part${index}`), depth));
    switch (plan.kind) {
      case "call":
        return this.#call(plan, record, depth + 1);
      case "conditional":
        return walkConditional(this, plan, record, depth);
      case "mapped":
        return walkMapped(this, plan, record, depth);
      case "plain":
        return this.trace.readValue(record);
    }
  }

  /** The calls among the arguments of the reader's own instance are no deeper than it is. */
  fromRoot(record: ts.Type): ts.Type {
    return this.through(this.inquiry.root, record, -1);
  }

  #call(plan: Call, record: ts.Type, depth: number): ts.Type {
    const { trace } = this;
    const alias = this.inquiry.aliases[plan.alias];
    if (!alias) throw cannotGoOn();
    const callee = trace.read(record, "callee");
    const typeArguments = alias.parameters.map((_, index) => trace.read(callee, `argument${index}`));
    const bindings = typeArguments.map((type, index) => ({
      name: alias.parameters[index] ?? "",
      type: trace.print(type),
    }));
    const given = bindings.slice(0, plan.argumentSources.length).map(({ type }) => type);
    const call = code(given.length > 0 ? `${alias.name}<${given.join(", ")}>` : alias.name);
    const step = { depth, kind: "call", bindings, place: depth === 0 ? alias.place : plan.place } as const;

    const earlier = this.#calls.find(
      (made) => made.alias === alias && areIdentical(made.typeArguments, typeArguments),
    );
    if (earlier) {
      const remark = earlier.result
        ? "was worked out above"
        : "is already under way, so the type refers to itself here";
      trace.add({ ...step, sentence: `${call} ${remark}.` });
      if (earlier.result) trace.addResult(depth, `${call} is`, earlier.result, plan.place);
      return earlier.result ?? trace.readValue(record);
    }

    const made: MadeCall = { alias, typeArguments };
    this.#calls.push(made);
    trace.add({ ...step, sentence: announce(plan, call, alias.parameters.slice(given.length), depth) });
    made.result = this.through(alias.body, trace.read(callee, "body"), depth);
    // What follows is built on the alias's own result, so the steps must have arrived at the same.
    if (!areEquivalent(trace, made.result, trace.readValue(record))) {
      throw new CutShort(
        `The steps stop here, because they do not account for the compiler's result for ${call}.`,
      );
    }
    // The same type can print with its members in another order, which would look like a second answer.
    const wording = plan === this.inquiry.root ? this.inquiry.result : undefined;
    trace.addResult(depth, `${call} is`, made.result, plan.place, wording);
    return made.result;
  }
}

function announce(plan: Call, call: string, defaulted: string[], depth: number): string {
  const asWritten = code(plan.text);
  const next = asWritten === call ? `Next comes ${call}.` : `Next comes ${asWritten}, which here is ${call}.`;
  const opening = depth === 0 ? `Work out ${call}.` : next;
  if (defaulted.length === 0) return opening;
  return `${opening} ${listOfCode(defaulted)} ${defaulted.length > 1 ? "take their defaults" : "takes its default"}.`;
}

/** A probe's copy of `{ a: T }` is another object than the alias's own, so identity is too strict. */
function areEquivalent(trace: Trace, a: ts.Type, b: ts.Type): boolean {
  if (a === b || trace.print(a) === trace.print(b)) return true;
  if ((a.flags | b.flags) & ts.TypeFlags.Any) return false;
  return trace.checker.isTypeAssignableTo(a, b) && trace.checker.isTypeAssignableTo(b, a);
}
