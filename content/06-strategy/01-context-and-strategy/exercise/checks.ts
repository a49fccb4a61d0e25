import { rejects, returns } from "checks";
import type { Canvas } from "drawing";
import { grid, type Layout, row, SeatingPlan } from "./solution";

returns("row spreads the guests across the room", [{ x: 100, y: 100 }, { x: 320, y: 100 }], () => [row(0, 3), row(3, 4)]);

returns(
  "grid fills each line before it starts the next",
  [{ x: 50, y: 40 }, { x: 170, y: 40 }, { x: 110, y: 100 }, { x: 50, y: 160 }],
  () => {
    const three: Layout = grid(3);
    const two: Layout = grid(2);
    return [three(0, 6), three(2, 6), three(4, 6), two(4, 6)];
  },
);

returns("The plan draws with a layout it has never seen", [[0, 2], [1, 2]], () => {
  const seats: number[][] = [];
  const skip = () => {};
  const canvas: Canvas = {
    width: 400, height: 200,
    clear: skip, line: skip, rect: skip, text: skip, describe: skip,
    circle: (x, y) => void seats.push([x, y]),
  };
  new SeatingPlan(["Ada", "Ben"], (index, count) => ({ x: index, y: count })).draw(canvas);
  return seats;
});

returns("The layout can be replaced later", [[7, 9]], () => {
  const seats: number[][] = [];
  const skip = () => {};
  const canvas: Canvas = {
    width: 400, height: 200,
    clear: skip, line: skip, rect: skip, text: skip, describe: skip,
    circle: (x, y) => void seats.push([x, y]),
  };
  const plan = new SeatingPlan(["Ada"], row);
  plan.layout = () => ({ x: 7, y: 9 });
  plan.draw(canvas);
  return seats;
});

rejects("A flag is no longer a layout", [2345, 2769], () => new SeatingPlan([], "row"));
