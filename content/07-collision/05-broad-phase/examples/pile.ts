interface Body { id: number; x: number; y: number; r: number }
interface Area { x: number; y: number; w: number; h: number }
const field: Area = { x: 0, y: 0, w: 400, h: 190 };

const touch = (a: Body, b: Body) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r;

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

function belongs({ x, y, r }: Body, area: Area) {
  return x + r >= area.x && x - r < area.x + area.w &&
    y + r >= area.y && y - r < area.y + area.h;
}

//--
const pile = Array.from({ length: 60 }, (_, id) => (
  { id, x: 200, y: 95, r: 5 }
));

console.log(detect(pile, allPairs).tests);
console.log(detect(pile, quadtree).tests);
//> 1770
//> 7080
