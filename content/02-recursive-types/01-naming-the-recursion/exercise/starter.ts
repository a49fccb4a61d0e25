export type Formula =
  | number
  | { op: "sum" | "product"; terms: number[] };

export function evaluate(formula: Formula): number {
  if (typeof formula === "number") return formula;
  const values = formula.terms;
  return formula.op === "sum"
    ? values.reduce((a, b) => a + b, 0)
    : values.reduce((a, b) => a * b, 1);
}

const price: Formula = {
  op: "product",
  terms: [3, { op: "sum", terms: [10, 2] }],
};
console.log(evaluate(price));
