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

/** Asks the ship and the rock, each about the other. */
function show(ofShip: Policy<Body>, ofRock: Policy<Body>) {
  const canvas = createCanvas(400, 170, "A ship and a rock.");
  animate((frame) => {
    const [first, second] = scene(frame);
    const ship = new Collider(first, ofShip);
    const rock = new Collider(second, ofRock);
    const lit: Body[] = [];
    if (ship.hits(rock)) lit.push(ship.body);
    if (rock.hits(ship)) lit.push(rock.body);
    paint(canvas, [first, second], lit);
    const there = `ship.hits(rock) is ${ship.hits(rock)}`;
    const back = `rock.hits(ship) is ${rock.hits(ship)}`;
    canvas.text(there, 220, 76);
    canvas.text(back, 220, 100);
    canvas.describe(`${there}, and ${back}.`);
  });
}

//--
type Policy<B> = (a: B, b: B) => boolean;

const simple: Policy<Body> = (a, b) =>
  Math.abs(a.x - b.x) < a.r + b.r &&
  Math.abs(a.y - b.y) < a.r + b.r;

const exact: Policy<Body> = (a, b) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r;

class Collider {
  constructor(readonly body: Body, private test: Policy<Body>) {}
  hits(other: Collider) {
    return this.test(this.body, other.body);
  }
}

// The ship uses the first policy, and the rock the second.
show(simple, exact);
