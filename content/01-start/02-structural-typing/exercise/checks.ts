import { compiles, rejects, returns } from "checks";
import { clearsRidge, Feet, type Length, Metres, toMetres } from "./solution";

rejects("Feet cannot be used as Metres", [2345, 2739, 2741], () => clearsRidge(new Feet(5000)));

rejects("Metres cannot be used as Feet", [2345, 2739, 2741], () => toMetres(new Metres(100)));

rejects("A plain object cannot be used as Metres", [2345, 2739, 2741], () => clearsRidge({ amount: 1 }));

rejects("A plain object cannot be used as Feet", [2345, 2739, 2741], () => toMetres({ amount: 1 }));

compiles("Both are still lengths", () => {
  const lengths: Length[] = [new Metres(1), new Feet(1)];
});

returns("Converted heights are judged correctly", [false, true], () => [
  clearsRidge(toMetres(new Feet(5000))),
  clearsRidge(toMetres(new Feet(7000))),
]);

returns("The JSON holds the amount alone", '[{"amount":3},{"amount":4}]', () =>
  JSON.stringify([new Metres(3), new Feet(4)]),
);
