import { compiles, rejects, sameType } from "checks";
import type { Sent } from "./solution";

sameType<Sent<Date>, string>("A Date becomes a string");

sameType<[Sent<number>, Sent<"paid">, Sent<null>], [number, "paid", null]>("Primitives are unchanged");

sameType<Sent<{ a: { b: { at: Date; count: number } } }>["a"]["b"], { at: string; count: number }>(
  "Dates are replaced deep inside objects",
);

sameType<Sent<Date[][]>, string[][]>("Dates are replaced inside arrays");

sameType<Sent<{ signed: Date | null }>["signed"], string | null>("Each member of a union is converted");

sameType<Sent<{ due?: Date }>, { due?: string }>("An optional property stays optional");

compiles("An array that contains itself is converted", () => {
  type Schedule = Date | Schedule[];
  const sent: Sent<Schedule> = ["May", ["June", ["July"]]];
});

rejects("No Date is left inside such an array", [2322, 2740], () => {
  type Schedule = Date | Schedule[];
  const sent: Sent<Schedule> = ["May", [[new Date()]]];
});
