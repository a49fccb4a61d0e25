import { compiles, rejects, returns } from "checks";
import { clashes, type Day, type Entry, type Span, type Table, table, type Weekly } from "./solution";

rejects("A table with no weekly row is refused", [2322, 2741], (rows: Omit<Table, "weekly">) => {
  const partial: Table = rows;
});

rejects("A row with a missing cell is refused", [2322, 2741], (cells: Omit<Table["weekly"], "span">) => {
  const row: Table["weekly"] = cells;
});

compiles("A cell takes its own two kinds", (day: Day, span: Span, weekly: Weekly) => {
  const cells: Table = table;
  const answers: boolean[] = [cells.span.weekly(span, weekly), cells.weekly.day(weekly, day)];
});

rejects("A cell refuses them the other way round", [2345, 2739, 2741], (cells: Table, span: Span, weekly: Weekly) =>
  cells.span.weekly(weekly, span),
);

returns("Days and spans clash as before", [true, false, true, false, true, false], () => {
  const day = (day: number): Entry => ({ kind: "day", day });
  const span = (from: number, to: number): Entry => ({ kind: "span", from, to });
  return [
    clashes(day(3), day(3)), clashes(day(3), day(10)),
    clashes(day(5), span(2, 5)), clashes(span(2, 5), day(6)),
    clashes(span(2, 5), span(5, 9)), clashes(span(2, 5), span(6, 9)),
  ];
});

returns("Weekday 2 meets days 2 and 16 but not day 10, in either order", [[true, true], [true, true], [false, false]], () =>
  [2, 16, 10].map((day) => {
    const a: Entry = { kind: "day", day };
    const b: Entry = { kind: "weekly", weekday: 2 };
    return [clashes(a, b), clashes(b, a)];
  }),
);

returns(
  "Weekday 1 meets spans 8 to 8, 12 to 15 and 2 to 30 but not 9 to 14, in either order",
  [[true, true], [true, true], [true, true], [false, false]],
  () =>
    [{ from: 8, to: 8 }, { from: 12, to: 15 }, { from: 2, to: 30 }, { from: 9, to: 14 }].map((span) => {
      const a: Entry = { kind: "span", ...span };
      const b: Entry = { kind: "weekly", weekday: 1 };
      return [clashes(a, b), clashes(b, a)];
    }),
);

returns("Weekly entries clash only on the same weekday", [true, false], () =>
  [4, 5].map((weekday) => clashes({ kind: "weekly", weekday: 4 }, { kind: "weekly", weekday })),
);
