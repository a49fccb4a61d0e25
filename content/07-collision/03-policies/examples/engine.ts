import { animate, type Canvas, createCanvas } from "drawing";

const ON = { fill: "orange", stroke: "ink" } as const;
const OFF = { stroke: "blue", lineWidth: 2 } as const;
const MIDDLE = { align: "center" } as const;

interface Body { name: string; x: number; y: number; r: number }

function scene(frame: number): Body[] {
  const swing = Math.sin(frame / 38);
  return [
    { name: "Ship", x: 75 + 18 * swing, y: 62, r: 30 },
    { name: "Rock", x: 145, y: 114, r: 32 },
    { name: "Probe", x: 262 + 25 * swing, y: 70, r: 20 },
    { name: "Moon", x: 330, y: 98, r: 40 },
  ];
}

/** Draws each body in its bounding box, lit if it was hit. */
function paint(canvas: Canvas, bodies: Body[], lit: Body[]) {
  canvas.clear();
  for (const body of bodies) {
    const { name, x, y, r } = body;
    canvas.rect(x - r, y - r, 2 * r, 2 * r, { stroke: "muted" });
    canvas.circle(x, y, r, lit.includes(body) ? ON : OFF);
    canvas.text(name, x, y < 80 ? y - r - 6 : y + r + 15, MIDDLE);
  }
}

type Policy<B> = (a: B, b: B) => boolean;

const simple: Policy<Body> = (a, b) =>
  Math.abs(a.x - b.x) < a.r + b.r &&
  Math.abs(a.y - b.y) < a.r + b.r;

const exact: Policy<Body> = (a, b) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r;

function show(title: string, engine: Engine<Body>) {
  const canvas = createCanvas(400, 170, title);
  animate((frame) => {
    const bodies = scene(frame);
    const hits = engine.hits(bodies);
    paint(canvas, bodies, hits.flat());
    canvas.text(title, 392, 18, { align: "right" });
    const pairs = hits.map(([a, b]) => `${a.name} and ${b.name}`);
    const list = pairs.join("; ") || "nothing";
    canvas.describe(`${title} finds: ${list}.`);
  });
}

//--
class Engine<B> {
  constructor(private policy: Policy<B>) {}

  hits(bodies: B[]): [B, B][] {
    const found: [B, B][] = [];
    bodies.forEach((a, i) => {
      for (const b of bodies.slice(i + 1)) {
        if (this.policy(a, b)) found.push([a, b]);
      }
    });
    return found;
  }
}

show("The simple policy", new Engine(simple));
show("The exact policy", new Engine(exact));
