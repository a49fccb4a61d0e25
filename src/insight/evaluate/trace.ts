// Reads the records that probes keep, and collects steps until a limit is reached.
import type ts from "typescript";
import type { EvaluationStep } from "../model.ts";
import { isUnresolved } from "../types.ts";
import { code, print, spellOut } from "../wording.ts";
import { isBroken } from "./failure.ts";
import type { Plan } from "./plan.ts";

export const MAX_STEPS = 400;
export const MAX_CALL_DEPTH = 40;
/** The checker's own measure of work. It gives up on a type at five million. */
const MAX_INSTANTIATIONS = 200_000;
/** A string that doubles at each call is little work by that measure, and soon fills the memory. */
const MAX_LITERAL_LENGTH = 10_000;

/** Ends the stepping. Its message says why, for the reader. */
export class CutShort extends Error {}

export interface Walker {
  trace: Trace;
  /** Gives the type that the steps arrive at. `depth` is that of the call whose body the plan is in. */
  through(plan: Plan, record: ts.Type, depth: number): ts.Type;
}

export class Trace {
  readonly steps: EvaluationStep[] = [];
  readonly checker: ts.TypeChecker;
  readonly #program: ts.Program;

  constructor(program: ts.Program) {
    this.checker = program.getTypeChecker();
    this.#program = program;
  }

  add(step: Omit<EvaluationStep, "bindings"> & Partial<EvaluationStep>): void {
    if (step.depth >= MAX_CALL_DEPTH) {
      throw new CutShort(`The steps stop at the limit of ${MAX_CALL_DEPTH} nested calls.`);
    }
    if (this.steps.length === MAX_STEPS) throw new CutShort(`Only the first ${MAX_STEPS} steps are shown.`);
    this.steps.push({ bindings: [], ...step });
  }

  has(record: ts.Type, member: string): boolean {
    return record.getProperty(member) !== undefined;
  }

  /** Makes the checker take the step that the member stands for. */
  read(record: ts.Type, member: string): ts.Type {
    if (this.#program.getInstantiationCount() > MAX_INSTANTIATIONS) throw tooMuchWork();
    const property = record.getProperty(member);
    const type = property && this.checker.getTypeOfSymbol(property);
    if (!type || isUnresolved(this.checker, type)) throw cannotGoOn();
    if (type.isStringLiteral() && type.value.length > MAX_LITERAL_LENGTH) throw tooMuchWork();
    return type;
  }

  /** For a result, which must not show a failure inside it as `any`. */
  readValue(record: ts.Type): ts.Type {
    const value = this.read(record, "value");
    if (isBroken(this.checker, value)) throw cannotGoOn();
    return value;
  }

  print(type: ts.Type): string {
    return print(this.checker, type);
  }

  quote(type: ts.Type): string {
    return code(this.print(type));
  }

  /** Says what a type came to, as a step that also carries it in full. */
  addResult(
    depth: number,
    lead: string,
    type: ts.Type,
    place: EvaluationStep["place"],
    wording?: string,
  ): void {
    const result = spellOut(this.checker, type);
    this.add({ depth, kind: "result", sentence: `${lead} ${code(wording ?? result)}.`, result, place });
  }
}

function tooMuchWork(): CutShort {
  return new CutShort("The steps stop here, at the limit on the work they may ask of the compiler.");
}

export function cannotGoOn(): CutShort {
  return new CutShort("The steps stop here, because the next part cannot be worked out on its own.");
}
