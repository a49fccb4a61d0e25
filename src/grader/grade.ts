// Answer + exercise -> verdict. The page and the verifier both grade through here.
import { dequal } from "dequal";
import type { Runnable } from "../compiler/emit.ts";
import type { Project } from "../compiler/project.ts";
import { ENDING_MESSAGES } from "../runner/endings.ts";
import type { Observation, Sandbox } from "../runner/protocol.ts";
import { type RunRecord, startRun } from "../runner/run.ts";
import { CHECKS_FILE, type Exercise, type Expectation, type Inspection, type Verdict } from "./verdict.ts";

export interface GradingTools {
  inspect(answer: string, exercise: Exercise): Promise<Inspection>;
  emit(project: Project): Promise<Runnable>;
  sandbox(): Promise<Sandbox>;
}

export async function grade(answer: string, exercise: Exercise, tools: GradingTools): Promise<Verdict> {
  const inspection = await tools.inspect(answer, exercise);
  const behavioural = inspection.checks.filter((check) => check.expectation);
  const needsRun = behavioural.some((check) => check.failure === undefined);
  const record = needsRun ? await runChecks(inspection.toRun, tools) : undefined;

  const checks = inspection.checks.map((check) => {
    const { expectation, ...result } = check;
    if (!expectation || result.failure !== undefined) return result;
    const observation = record?.observations.find(({ index }) => index === behavioural.indexOf(check));
    return { ...result, failure: observation ? compare(expectation, observation) : whyNotRun(record) };
  });
  return { passed: checks.every((check) => check.failure === undefined), checks };
}

async function runChecks(project: Project, tools: GradingTools): Promise<RunRecord | undefined> {
  const runnable = await tools.emit(project);
  if (!("modules" in runnable)) return undefined;
  return startRun(await tools.sandbox(), runnable.modules, { checksPath: `/${CHECKS_FILE}` }).ended;
}

function compare(expectation: Expectation, observation: Observation): string | undefined {
  const found =
    observation.type === "threw" ? `it threw \`${observation.text}\`` : `it gave \`${observation.shown}\``;
  if ("throws" in expectation) {
    const passed = observation.type === "threw" && observation.text.includes(expectation.throws);
    return passed ? undefined : `Expected an error that mentions \`${expectation.throws}\`, but ${found}.`;
  }
  const passed = observation.type === "returned" && dequal(observation.value, expectation.returns);
  return passed ? undefined : `Expected \`${expectation.shown}\`, but ${found}.`;
}

function whyNotRun(record: RunRecord | undefined): string {
  if (!record) return "Expected code that runs, but it has a syntax error.";
  const uncaught = record.entries.find((entry) => entry.level === "uncaught");
  if (uncaught) return `Expected your code to load, but it threw first:\n${uncaught.text}`;
  return `Expected a result, but none came. ${ENDING_MESSAGES[record.ending ?? "stopped"]}`;
}
