interface Body { name: string; x: number; y: number; r: number }

type Policy<B> = (a: B, b: B) => boolean;

const simple: Policy<Body> = (a, b) =>
  Math.abs(a.x - b.x) < a.r + b.r &&
  Math.abs(a.y - b.y) < a.r + b.r;

const exact: Policy<Body> = (a, b) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r;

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

//--
const inside: Policy<Body> = (a, b) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.r;

const moon = { name: "Moon", x: 0, y: 0, r: 40 };
const probe = { name: "Probe", x: 30, y: 0, r: 20 };

function countBothWays(policy: Policy<Body>) {
  const engine = new Engine(policy);
  const orders = [[moon, probe], [probe, moon]];
  return orders.map((bodies) => engine.hits(bodies).length);
}

function either<B>(policy: Policy<B>): Policy<B> {
  return (a, b) => policy(a, b) || policy(b, a);
}

console.log(countBothWays(inside));
console.log(countBothWays(either(inside)));
//> [ 1, 0 ]
//> [ 1, 1 ]
