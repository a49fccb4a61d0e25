// @erasableSyntaxOnly: true
export type Stage = "packed" | "shipped" | "customs" | "delivered";

export const STAGES: readonly Stage[] = ["packed", "shipped", "customs", "delivered"];

export const MESSAGES = {
  packed: "Ready to leave",
  shipped: "On its way",
  customs: "Held at customs",
  delivered: "At your door",
} satisfies Record<Stage, string>;

export function next(stage: Stage): Stage | undefined {
  return STAGES[STAGES.indexOf(stage) + 1];
}

export function isStage(input: unknown): input is Stage {
  return typeof input === "string" && Object.hasOwn(MESSAGES, input);
}
