import { createCanvas } from "drawing";

export interface Day { day: number }
export interface Span { from: number; to: number }
export interface Weekly { weekday: number }

export interface Entries { day: Day; span: Span; weekly: Weekly }
type Kind = keyof Entries;

export type Entry<K extends Kind = Kind> = {
  [P in K]: { kind: P } & Entries[P];
}[K];

type Row<A extends Kind> = {
  [B in Kind]: (a: Entries[A], b: Entries[B]) => boolean;
};
export type Table = { [A in Kind]: Row<A> };

const dayInSpan = (a: Day, b: Span) =>
  b.from <= a.day && a.day <= b.to;

const dayOnWeekday = (a: Day, b: Weekly) =>
  a.day % 7 === b.weekday;

const spanOnWeekday = (a: Span, b: Weekly) => {
  const wait = (b.weekday - (a.from % 7) + 7) % 7;
  return a.from + wait <= a.to;
};

export const table: Table = {
  day: {
    day: (a, b) => a.day === b.day,
    span: dayInSpan,
    weekly: dayOnWeekday,
  },
  span: {
    day: (a, b) => dayInSpan(b, a),
    span: (a, b) => a.from <= b.to && b.from <= a.to,
    weekly: spanOnWeekday,
  },
  weekly: {
    day: (a, b) => dayOnWeekday(b, a),
    span: () => false,
    weekly: (a, b) => a.weekday === b.weekday,
  },
};

export function clashes<A extends Kind, B extends Kind>(
  a: Entry<A>,
  b: Entry<B>,
): boolean {
  const row: Row<A> = table[a.kind];
  return row[b.kind](a, b);
}

// The rest draws three weeks, with clashing entries in red.
const diary: [string, Entry][] = [
  ["Dentist", { kind: "day", day: 4 }],
  ["Holiday", { kind: "span", from: 12, to: 16 }],
  ["Choir", { kind: "weekly", weekday: 1 }],
];
const canvas = createCanvas(400, 160, "A calendar.");
for (const day of [0, 7, 14]) {
  canvas.text(`Day ${day}`, 70 + day * 15, 30, { fill: "muted" });
}
const words = diary.map(([name, a], line) => {
  const hit = diary.some(([, b]) => a !== b && clashes(a, b));
  const y = 40 + line * 36;
  canvas.text(name, 8, y + 16);
  for (let day = 0; day < 21; day++) {
    const x = 70 + day * 15;
    const busy =
      a.kind === "day" ? day === a.day
      : a.kind === "span" ? a.from <= day && day <= a.to
      : day % 7 === a.weekday;
    const fill = !busy ? "faint" : hit ? "red" : "blue";
    canvas.rect(x, y, 13, 24, { fill });
  }
  return `${name} ${hit ? "clashes" : "has no clash"}.`;
});
canvas.describe(words.join(" "));
