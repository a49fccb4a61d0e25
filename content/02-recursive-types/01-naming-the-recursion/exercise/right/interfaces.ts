interface Sum { op: "sum"; terms: readonly Formula[] }
interface Product { op: "product"; terms: readonly Formula[] }
interface Negation { op: "negate"; of: Formula }
export type Formula = number | Sum | Product | Negation;

export function evaluate(formula: Formula): number {
  if (typeof formula === "number") return formula;
  switch (formula.op) {
    case "sum":
      return formula.terms.map(evaluate).reduce((a, b) => a + b, 0);
    case "product":
      return formula.terms.map(evaluate).reduce((a, b) => a * b, 1);
    case "negate":
      return 0 - evaluate(formula.of);
  }
}
