import { animate, createCanvas } from "drawing";

const ON = { fill: "orange", stroke: "ink" } as const;
const OFF = { stroke: "blue", lineWidth: 2 } as const;
const MIDDLE = { align: "center" } as const;

interface Circle { x: number; y: number; r: number }
interface Box { x: number; y: number; w: number; h: number }

const circles = (a: Circle, b: Circle) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r;

const boxes = (a: Box, b: Box) =>
  a.x < b.x + b.w && b.x < a.x + a.w &&
  a.y < b.y + b.h && b.y < a.y + a.h;

/** Measures to the point of the box nearest the centre. */
function circleBox(a: Circle, b: Box) {
  const x = Math.max(b.x, Math.min(a.x, b.x + b.w));
  const y = Math.max(b.y, Math.min(a.y, b.y + b.h));
  return Math.hypot(a.x - x, a.y - y) < a.r;
}

/** Lights each shape that the policy says hits another. */
function show(policy: (a: Shape, b: Shape) => boolean) {
  const canvas = createCanvas(400, 160, "Four shapes.");
  animate((frame) => {
    const dx = 30 * Math.sin(frame / 38);
    const scene: Record<string, Shape> = {
      Ball: { kind: "circle", x: 64 + dx, y: 66, r: 28 },
      Crate: { kind: "box", x: 112, y: 70, w: 64, h: 50 },
      Cart: { kind: "box", x: 228 + dx, y: 42, w: 60, h: 40 },
      Shed: { kind: "box", x: 304, y: 66, w: 70, h: 56 },
    };
    const shapes = Object.values(scene);
    canvas.clear();
    const words = Object.entries(scene).map(([name, a], i) => {
      const hit = shapes.some((b) => a !== b && policy(a, b));
      const look = hit ? ON : OFF;
      if (a.kind === "box") canvas.rect(a.x, a.y, a.w, a.h, look);
      else canvas.circle(a.x, a.y, a.r, look);
      const x = a.kind === "box" ? a.x + a.w / 2 : a.x;
      canvas.text(name, x, i % 2 ? 140 : 30, MIDDLE);
      return `${name} reports ${hit ? "a hit" : "no hit"}.`;
    });
    canvas.describe(words.join(" "));
  });
}

//--
type Shape =
  | ({ kind: "circle" } & Circle)
  | ({ kind: "box" } & Box);

function hits(a: Shape, b: Shape) {
  if (a.kind === "circle") {
    return b.kind === "circle" ? circles(a, b) : circleBox(a, b);
  }
  if (b.kind === "box") return boxes(a, b);
  return false;
}

show(hits);
