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

function show(broadPhase: BroadPhase) {
  const canvas = createCanvas(400, 216, "Moving bodies.");
  animate((frame) => {
    const bodies = scene(frame);
    const { tests, hits } = detect(bodies, broadPhase);
    const lit = [...hits.values()].flat();
    canvas.clear();
    canvas.rect(0, 0, field.w, field.h, { stroke: "muted" });
    for (const body of bodies) {
      const fill = lit.includes(body) ? "orange" : undefined;
      const { x, y, r } = body;
      canvas.circle(x, y, r, { fill, stroke: "ink" });
    }
    const words = `${tests} tests, ${hits.size} hits`;
    canvas.text(words, 4, 208);
    canvas.describe(`${bodies.length} bodies: ${words}.`);
  });
}

//--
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

show(allPairs);
