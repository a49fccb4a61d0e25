import { type Canvas, createCanvas, type Point } from "drawing";

export type Layout = "row" | "ring";

export const row: Layout = "row";

export function grid(columns: number): Layout {
  throw new Error("Not written yet");
}

export class SeatingPlan {
  constructor(private guests: string[], public layout: Layout) {}

  draw(canvas: Canvas) {
    const count = this.guests.length;
    const words = this.guests.map((guest, index) => {
      let seat: Point;
      if (this.layout === "row") {
        seat = { x: (400 * (index + 1)) / (count + 1), y: 100 };
      } else {
        const angle = (2 * Math.PI * index) / count;
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        seat = { x: 200 + 70 * dx, y: 100 + 70 * dy };
      }
      const { x, y } = seat;
      canvas.circle(x, y, 22, { fill: "faint", stroke: "blue" });
      canvas.text(guest, x, y + 4, { align: "center" });
      return `${guest} at ${Math.round(x)}, ${Math.round(y)}`;
    });
    canvas.describe(`Seats: ${words.join("; ")}.`);
  }
}

const guests = ["Ada", "Ben", "Cai", "Dev", "Eve", "Flo"];
const plan = new SeatingPlan(guests, row);
plan.draw(createCanvas(400, 200, "An empty room."));
