// @erasableSyntaxOnly: true
export enum Stage {
  Packed = "packed",
  Shipped = "shipped",
  Customs = "customs",
  Delivered = "delivered",
}

export const STAGES = Object.values(Stage);

export const MESSAGES: Record<string, string> = {
  packed: "Ready to leave",
  shipped: "On its way",
  delivered: "At your door",
};

export function next(stage: Stage): Stage | undefined {
  return STAGES[STAGES.indexOf(stage) + 1];
}

export function isStage(input: unknown): boolean {
  return typeof input === "string" && input in MESSAGES;
}
