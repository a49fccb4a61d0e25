import { animate, createCanvas } from "drawing";

interface Body { id: number; x: number; y: number; r: number }
interface Area { x: number; y: number; w: number; h: number }
const field: Area = { x: 0, y: 0, w: 400, h: 190 };

const touch = (a: Body, b: Body) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r;

/** Bodies that bounce about the field, alike on every run. */
function scene(frame: number): Body[] {
  let seed = 99;
  const next = () =>
    (seed = (seed * 16807) % 2147483647) / 2147483647;
  const r = 5;
  const bounce = (size: number) => {
    const room = size - 2 * r;
    const travel = next() * 2 * room + next() * 0.6 * frame;
    return r + Math.abs((travel % (2 * room)) - room);
  };
  return Array.from({ length: 60 }, (_, id) => (
    { id, x: bounce(field.w), y: bounce(field.h), r }
  ));
}

type Pair = [Body, Body];
type BroadPhase = (bodies: Body[]) => Pair[];

const allPairs: BroadPhase = (bodies) =>
  bodies.flatMap((a, i) =>
    bodies.slice(i + 1).map((b): Pair => [a, b]),
  );

function detect(bodies: Body[], broadPhase: BroadPhase) {
  const pairs = broadPhase(bodies);
  const hits = new Map<string, Pair>();
  for (const [a, b] of pairs) {
    if (touch(a, b)) hits.set(`${a.id}-${b.id}`, [a, b]);
  }
  return { tests: pairs.length, hits };
}

function split({ x, y, w, h }: Area): Area[] {
  return [x, x + w / 2].flatMap((x) =>
    [y, y + h / 2].map((y) => ({ x, y, w: w / 2, h: h / 2 })),
  );
}

/** Draws the cells, and compares a strategy with all pairs. */
function show(broadPhase: BroadPhase) {
  const canvas = createCanvas(400, 232, "Moving bodies.");
  animate((frame) => {
    const bodies = scene(frame);
    const ours = detect(bodies, broadPhase);
    const all = detect(bodies, allPairs);
    const missed = [...all.hits]
      .filter(([key]) => !ours.hits.has(key))
      .map(([, pair]) => pair);
    const lit = [...ours.hits.values()].flat();
    const cells = leaves(build(field, bodies));
    canvas.clear();
    for (const { area: { x, y, w, h } } of cells) {
      canvas.rect(x, y, w, h, { stroke: "muted" });
    }
    for (const body of bodies) {
      const fill = lit.includes(body) ? "orange" : undefined;
      const { x, y, r } = body;
      canvas.circle(x, y, r, { fill, stroke: "ink" });
    }
    for (const [a, b] of missed) {
      const [x, y] = [(a.x + b.x) / 2, (a.y + b.y) / 2];
      canvas.circle(x, y, 14, { stroke: "red", lineWidth: 2 });
    }
    const [first, second] = [ours, all].map(
      ({ tests, hits }) => `${tests} tests, ${hits.size} hits`,
    );
    const verdict = missed.length
      ? `Missed ${missed.length}, ringed`
      : "The same hits";
    const fill = missed.length ? "red" : "green";
    canvas.text(`Quadtree: ${first}`, 4, 208);
    canvas.text(`All pairs: ${second}`, 4, 225);
    canvas.text(verdict, 396, 208, { fill, align: "right" });
    canvas.describe(
      `Quadtree of ${cells.length} cells: ${first}. ` +
        `All pairs: ${second}. ${verdict}.`,
    );
  });
}

//--
type Quadtree = Leaf | { area: Area; quarters: Quadtree[] };
interface Leaf { area: Area; bodies: Body[] }

function build(area: Area, bodies: Body[], depth = 0): Quadtree {
  if (bodies.length <= 4 || depth === 4) return { area, bodies };
  const quarters = split(area).map((part) => {
    const inside = bodies.filter((body) => belongs(body, part));
    return build(part, inside, depth + 1);
  });
  return { area, quarters };
}

function leaves(tree: Quadtree): Leaf[] {
  if ("bodies" in tree) return [tree];
  return tree.quarters.flatMap(leaves);
}

const quadtree: BroadPhase = (bodies) =>
  leaves(build(field, bodies))
    .flatMap((leaf) => allPairs(leaf.bodies));

function belongs({ x, y }: Body, area: Area) {
  return x >= area.x && x < area.x + area.w &&
    y >= area.y && y < area.y + area.h;
}

show(quadtree);
