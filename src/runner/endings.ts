// How the end of a run is put to the reader.
import {
  FRAME_TIME_LIMIT_MS,
  MAX_OUTPUT_CHARACTERS,
  MAX_OUTPUT_ENTRIES,
  RUN_TIME_LIMIT_MS,
} from "./limits.ts";
import type { Ending } from "./run.ts";

export const ENDING_MESSAGES: Record<Ending, string> = {
  finished: "Finished.",
  stopped: "Stopped.",
  "timed-out": `Stopped at the time limit of ${RUN_TIME_LIMIT_MS / 1000} seconds. Look for an endless loop, or a timer or promise that never ends.`,
  "frame-hung": `Stopped: one frame of the animation ran past the limit of ${FRAME_TIME_LIMIT_MS / 1000} seconds.`,
  flooded: `Stopped at the output limit of ${MAX_OUTPUT_ENTRIES} entries or ${MAX_OUTPUT_CHARACTERS / 1000} kB.`,
};
