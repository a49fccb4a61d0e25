// Runs inside the sandbox, before the reader's code: sets the stage, runs the modules and says when all is done.
import type { Command, Report } from "../protocol.ts";
import { createChecks } from "./checks.ts";
import { createOutput } from "./console.ts";
import { createDrawing } from "./drawing.ts";
import { removeHostGlobals } from "./globals.ts";
import { evaluateModules } from "./modules.ts";
import { noteThrowSites } from "./thrown.ts";
import { trackTimers } from "./timers.ts";

export interface Host {
  post(report: Report): void;
  onCommand(listener: (command: Command) => void): void;
  onThrow(listener: (thrown: unknown) => void): void;
  onRejection(listener: (reason: unknown) => void): void;
}

export function start({ post, onCommand, onThrow, onRejection }: Host): void {
  const later = setTimeout.bind(globalThis);
  const output = createOutput(post);
  const drawing = createDrawing(post);
  const checks = createChecks(post);
  const timers = trackTimers(settle);
  let evaluating = true;
  let animating = false;

  function settle(): void {
    // An unhandled rejection is announced a task after it happens, so the end waits for two.
    later(() =>
      later(() => {
        drawing.flush();
        if (evaluating || animating) return;
        animating = drawing.isAnimated();
        if (animating) post({ type: "frame-wanted" });
        else if (timers.isIdle()) post({ type: "finished" });
      }),
    );
  }

  async function run({ modules, checksPath }: Extract<Command, { type: "run" }>): Promise<void> {
    try {
      await evaluateModules(modules, (name, importer) => {
        if (name === "checks" && importer === checksPath) return checks.api;
        return name === "drawing" ? drawing.api : undefined;
      });
      await checks.observe();
    } catch (thrown) {
      output.uncaught(thrown, "Uncaught");
    }
    evaluating = false;
    // A verdict does not wait for timers that the answer left behind.
    if (checksPath) post({ type: "finished" });
    else settle();
  }

  function frame(): void {
    try {
      drawing.drawFrame();
      post({ type: "frame-wanted" });
    } catch (thrown) {
      output.uncaught(thrown, "Uncaught");
      post({ type: "finished" });
    }
  }

  onThrow((thrown) => output.uncaught(thrown, "Uncaught"));
  onRejection((reason) => output.uncaught(reason, "Uncaught (in promise)"));
  onCommand((command) => (command.type === "run" ? void run(command) : frame()));
  Object.assign(globalThis, { console: output.console });
  noteThrowSites();
  removeHostGlobals();
}
