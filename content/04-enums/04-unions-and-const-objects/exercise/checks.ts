import { compiles, rejects, returns, sameType, typeOf } from "checks";
import { isStage, MESSAGES, next, type Stage, STAGES } from "./solution";

sameType<Stage, "packed" | "shipped" | "customs" | "delivered">("Stage is the union of the four strings");

returns("STAGES lists them in order", ["packed", "shipped", "customs", "delivered"], () => [...STAGES]);

rejects("STAGES is readonly", 2339, () => STAGES.pop());

returns("Every stage has its message", ["Ready to leave", "On its way", "Held at customs", "At your door"], () =>
  STAGES.map((stage) => MESSAGES[stage]),
);

rejects("MESSAGES has no other keys", [7053, 2339, 2551], () => MESSAGES["lost"]);

typeOf("next gives a Stage or undefined", (stage: Stage) => next(stage)).is<Stage | undefined>();

returns("next follows the order and stops at the end", ["shipped", "customs", "delivered", "none"], () =>
  STAGES.map((stage) => next(stage) ?? "none"),
);

compiles("isStage narrows an unknown value", (input: unknown) => {
  if (isStage(input)) next(input);
});

returns("isStage accepts the stages and nothing else", ["packed", "customs"], () =>
  ["packed", "customs", "lost", "Packed", "toString", 0, null].filter((input) => isStage(input)),
);
