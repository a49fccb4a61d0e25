import { compiles, rejects, returns } from "checks";
import { evaluate, type Formula } from "./solution";

compiles("Any formula can be a term or be negated", (inner: Formula) => {
  const term: Formula = { op: "sum", terms: [1, inner] };
  const negated: Formula = { op: "negate", of: inner };
});

rejects("A string is rejected deep inside", [2322, 2345], () =>
  evaluate({ op: "sum", terms: [{ op: "negate", of: { op: "product", terms: [2, "3"] } }] }),
);

rejects("An unknown operation is rejected deep inside", [2322, 2345, 2820], () =>
  evaluate({ op: "sum", terms: [{ op: "sum", terms: [{ op: "divide", terms: [6, 2] }] }] }),
);

rejects("A negation needs its operand", [2322, 2345, 2741], () => evaluate({ op: "negate" }));

rejects("A sum needs its terms", [2322, 2345, 2741], () => evaluate({ op: "sum" }));

returns("Flat formulas keep their values", [4, 5, 6], () => [
  evaluate(4),
  evaluate({ op: "sum", terms: [2, 3] }),
  evaluate({ op: "product", terms: [2, 3] }),
]);

returns("Nested formulas are evaluated", 42, () =>
  evaluate({ op: "product", terms: [3, { op: "sum", terms: [4, { op: "product", terms: [2, 5] }] }] }),
);

returns("A negation changes the sign", [-5, 7], () => [
  evaluate({ op: "negate", of: { op: "sum", terms: [2, 3] } }),
  evaluate({ op: "negate", of: { op: "negate", of: 7 } }),
]);
