import { rejects, returns } from "checks";
import { Celsius, Fahrenheit, frost, gale, Monitor, offline, Reading, type Rule, Wind } from "./solution";

returns("gale reports gusts of 34 knots or more", ["Wick"], () =>
  new Monitor(gale).alerts([new Wind("Wick", { knots: 34 }), new Wind("Bath", { knots: 33 })]),
);

returns("frost reports temperatures below zero", ["Oslo"], () =>
  new Monitor(frost).alerts([new Celsius("Oslo", -4), new Celsius("Bern", 0)]),
);

returns("offline takes any reading", ["Reno"], () => {
  const reno = new Fahrenheit("Reno", 70);
  reno.online = false;
  return new Monitor(offline).alerts([new Wind("Wick", { knots: 3 }), reno, new Celsius("Oslo", 1)]);
});

returns("A rule for a new kind of reading works too", ["Cork"], () => {
  class Rain extends Reading {
    mm = 60;
  }
  const flood: Rule<Rain> = { triggers: (reading: Rain) => reading.mm > 50 };
  return new Monitor(flood).alerts([new Rain("Cork")]);
});

rejects("gale refuses a temperature", [2322, 2345, 2739, 2741], () =>
  new Monitor(gale).alerts([new Celsius("Oslo", -4)]),
);

rejects("frost refuses Fahrenheit", [2322, 2345, 2739, 2741], () =>
  new Monitor(frost).alerts([new Fahrenheit("Reno", 20)]),
);
