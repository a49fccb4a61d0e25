import { type Canvas, createCanvas } from "drawing";

/** Draws axes from zero, and plots values against them. */
function axes(
  canvas: Canvas,
  [xLabel, xMax]: [string, number],
  [yLabel, yMax]: [string, number],
) {
  const ticks = (max: number) => {
    const unit = 10 ** Math.floor(Math.log10(Math.max(max, 1)));
    const step = Math.ceil(max / unit < 3 ? unit / 2 : unit);
    const length = Math.ceil(Math.max(max, 1) / step) + 1;
    return Array.from({ length }, (_, i) => i * step);
  };
  const [xs, ys] = [ticks(xMax), ticks(yMax)];
  const [right, top] = [Math.max(...xs), Math.max(...ys)];
  const at = (x: number, y: number) => ({
    x: 40 + (x / right) * (canvas.width - 60),
    y: canvas.height - 38 - (y / top) * (canvas.height - 70),
  });
  const end = { fill: "muted", align: "right" } as const;
  const middle = { fill: "muted", align: "center" } as const;
  for (const y of ys) {
    canvas.line([at(0, y), at(right, y)], { stroke: "faint" });
    canvas.text(`${y}`, 34, at(0, y).y + 4, end);
  }
  for (const x of xs) {
    canvas.text(`${x}`, at(x, 0).x, canvas.height - 22, middle);
  }
  canvas.line([at(0, top), at(0, 0), at(right, 0)]);
  const centre = at(right / 2, 0).x;
  canvas.text(xLabel, centre, canvas.height - 6, middle);
  canvas.text(yLabel, 8, 18, { fill: "muted" });
  const bar = (from: number, to: number, height: number) => {
    const [a, b] = [at(from, height), at(to, 0)];
    const [wide, high] = [b.x - a.x - 2, b.y - a.y];
    canvas.rect(a.x + 1, a.y, wide, high, { fill: "blue" });
  };
  return { at, bar };
}

const blank = () =>
  createCanvas(400, 190, "Nothing was plotted on this canvas.");

interface DataPoint { ms: number }
interface TimedPoint extends DataPoint { time: { hour: number } }

const plain: DataPoint[] = [120, 90, 180, 430, 260, 240, 350, 150]
  .map((ms) => ({ ms }));
const timed: TimedPoint[] = plain
  .map(({ ms }, i) => ({ ms, time: { hour: i * 3 } }));

function frequencyGraph(canvas: Canvas, data: DataPoint[]) {
  const width = 100;
  const bins = data.map((d) => d.ms - (d.ms % width));
  const starts = [...new Set(bins)].sort((a, b) => a - b);
  const count = (ms: number) =>
    bins.filter((start) => start === ms).length;
  const right = Math.max(...starts) + width;
  const top = Math.max(...starts.map(count));
  const { bar } = axes(canvas, ["ms", right], ["count", top]);
  const words = starts.map((ms) => {
    bar(ms, ms + width, count(ms));
    return `${count(ms)} from ${ms} to ${ms + width - 1} ms`;
  });
  canvas.describe(`Frequency graph: ${words.join(", ")}.`);
}

function timeChart(canvas: Canvas, data: TimedPoint[]) {
  const slowest = Math.max(...data.map((d) => d.ms));
  const { at } = axes(canvas, ["hour", 24], ["ms", slowest]);
  const points = data.map((d) => at(d.time.hour, d.ms));
  canvas.line(points, { stroke: "orange", lineWidth: 2 });
  const words = data.map((d) => `${d.ms} at ${d.time.hour}:00`);
  canvas.describe(`Time chart, in ms: ${words.join(", ")}.`);
}

interface DataFor {
  frequency: DataPoint[];
  time: TimedPoint[];
}
type Kind = keyof DataFor;

type Panel<K extends Kind = Kind> = {
  [P in K]: { kind: P; data: DataFor[P] };
}[K];

type Charts = {
  [K in Kind]: (canvas: Canvas, data: DataFor[K]) => void;
};

const charts: Charts = {
  frequency: frequencyGraph,
  time: timeChart,
};

//--
function show<K extends Kind>(kind: K, data: DataFor[K]) {
  charts[kind](blank(), data);
}

function showChosen(kind: Kind) {
  show(kind, plain);
}

showChosen("time");
//> Uncaught TypeError: Cannot read properties of undefined (reading 'hour')
