import { rejects, returns, typeOf } from "checks";
import { Hits, mergeAll, Visitors } from "./solution";

typeOf("Hits merge into Hits", () => mergeAll([new Hits(1), new Hits(2)])).is<Hits | undefined>();

typeOf("Visitors merge into Visitors", () => mergeAll([new Visitors(["Ada"])])).is<Visitors | undefined>();

returns("A new kind of report works too", 90, () => {
  class Slowest {
    constructor(readonly ms: number) {}
    merge(other: Slowest): Slowest { return other.ms > this.ms ? other : this; }
  }
  return mergeAll([new Slowest(40), new Slowest(90)])?.ms;
});

rejects("A mixed list is rejected", [2345, 2322, 2741, 2769], (mixed: (Hits | Visitors)[]) => mergeAll(mixed));

rejects("A list of dates is rejected", [2345, 2322, 2741, 2769], (dates: Date[]) => mergeAll(dates));

returns("Every report is counted", 7, () => mergeAll([new Hits(1), new Hits(2), new Hits(4)])?.count);

returns("An empty list gives undefined", true, () => {
  const none: Hits[] = [];
  return mergeAll(none) === undefined;
});
