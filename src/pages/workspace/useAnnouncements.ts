// Tells screen readers how a run or a check ended, and about problems once the typing has paused.
import { useEffect } from "react";
import { countOf } from "../../course/count.ts";
import { ENDING_MESSAGES } from "../../runner/endings.ts";
import type { Findings } from "../../workbench/checking.ts";
import type { GradeState } from "../../workbench/grading.ts";
import type { RunState } from "../../workbench/running.ts";
import { announce } from "../browser/announce.ts";
import type { Desk } from "./desk.ts";

const TYPING_PAUSE_MS = 2000;

function describeFindings({ failure, diagnostics, omitted }: Findings): string {
  const count = diagnostics.length + omitted;
  if (failure) return "The compiler gave no answer. See the first panel for why.";
  return count === 0 ? "The code compiles." : `${countOf(count, "compiler error")}.`;
}

function describeRun({ fault, ending = "stopped", entries }: RunState): string {
  if (fault) return "The code could not be run.";
  const threw = entries.some((entry) => entry.level === "uncaught") ? " It threw." : "";
  const outcome =
    ending === "finished" || ending === "stopped" ? ENDING_MESSAGES[ending] : "The run hit a limit.";
  return `${outcome}${threw} Entries printed: ${entries.length}.`;
}

function describeGrade({ verdict }: GradeState): string {
  if (!verdict) return "The answer could not be graded.";
  const passed = verdict.checks.filter((check) => check.failure === undefined).length;
  return `Passed ${passed} of ${countOf(verdict.checks.length, "check")}.${verdict.passed ? " Solved." : ""}`;
}

export function useAnnouncements({ session, checking, running, grading }: Desk): void {
  useEffect(() => {
    let spoken: string | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function speakIfChanged(): void {
      const words = describeFindings(checking.getState());
      if (words !== spoken) announce(words);
      spoken = words;
    }
    const endings = [
      session.subscribe((now, before) => now.project !== before.project && clearTimeout(timer)),
      checking.subscribe((findings) => {
        clearTimeout(timer);
        // What a document opens with is there to be read, and is not news.
        if (!findings.project) spoken = undefined;
        else if (spoken === undefined && !findings.failure) spoken = describeFindings(findings);
        else timer = setTimeout(speakIfChanged, TYPING_PAUSE_MS);
      }),
      running.subscribe(
        (run, before) => run.status === "ended" && before.status === "running" && announce(describeRun(run)),
      ),
      grading.subscribe((grade) => !grade.isBusy && grade.project && announce(describeGrade(grade))),
      () => clearTimeout(timer),
    ];
    return () => endings.forEach((end) => end());
  }, [session, checking, running, grading]);
}
