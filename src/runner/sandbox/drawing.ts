// The "drawing" module. It records shapes; the page paints them, so they follow its theme and also work under Node.
import type * as DrawingApi from "drawing";
import { MAX_ENTRY_CHARACTERS, MAX_PICTURE_SIDE, MAX_PICTURES, MAX_SHAPES } from "../limits.ts";
import type { Picture, Report, Shape } from "../protocol.ts";

export interface Drawing {
  api: typeof DrawingApi;
  isAnimated(): boolean;
  drawFrame(): void;
  flush(): void;
}

function paint({ fill, stroke, lineWidth }: DrawingApi.Style = {}): DrawingApi.Style {
  return { fill, stroke: stroke ?? (fill ? undefined : "ink"), lineWidth };
}

function clip(text: unknown): string {
  return String(text).slice(0, MAX_ENTRY_CHARACTERS);
}

export function createDrawing(post: (report: Report) => void): Drawing {
  const pictures: Picture[] = [];
  const animations: ((frame: number) => void)[] = [];
  let changed = false;
  let frame = 0;

  function createCanvas(width: number, height: number, description: string): DrawingApi.Canvas {
    if (![width, height].every((side) => side >= 1 && side <= MAX_PICTURE_SIDE)) {
      throw new RangeError(`A canvas is 1 to ${MAX_PICTURE_SIDE} units wide and high.`);
    }
    if (pictures.length >= MAX_PICTURES) throw new RangeError(`A run has at most ${MAX_PICTURES} canvases.`);
    const picture: Picture = { width, height, description: clip(description), shapes: [] };
    let marks = 0;
    pictures.push(picture);
    changed = true;

    function add(shape: Shape): void {
      marks += shape.kind === "line" ? shape.points.length + 1 : 1;
      if (marks > MAX_SHAPES) {
        throw new RangeError(
          `A canvas holds at most ${MAX_SHAPES} shapes and points. Call clear() each frame.`,
        );
      }
      picture.shapes.push(shape);
      changed = true;
    }

    return {
      width,
      height,
      clear: () => {
        picture.shapes = [];
        marks = 0;
        changed = true;
      },
      describe: (words) => {
        picture.description = clip(words);
        changed = true;
      },
      line: (points, style) =>
        add({ kind: "line", points: points.map(({ x, y }) => ({ x, y })), ...paint(style) }),
      rect: (x, y, wide, high, style) =>
        add({ kind: "rect", x, y, width: wide, height: high, ...paint(style) }),
      circle: (x, y, radius, style) => add({ kind: "circle", x, y, radius, ...paint(style) }),
      text: (text, x, y, { fill = "ink", size = 12, align = "left" } = {}) =>
        add({ kind: "text", text: clip(text), x, y, fill, size, align }),
    };
  }

  function flush(): void {
    if (changed) post({ type: "pictures", pictures });
    changed = false;
  }

  return {
    api: { createCanvas, animate: (draw) => void animations.push(draw) },
    isAnimated: () => animations.length > 0,
    drawFrame: () => {
      for (const draw of animations) draw(frame);
      frame++;
      flush();
    },
    flush,
  };
}
