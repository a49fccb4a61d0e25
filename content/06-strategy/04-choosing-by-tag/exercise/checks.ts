import { rejects, returns } from "checks";
import { type Command, type Handlers, house, type Moves, moves, type Pen, Plotter } from "./solution";

returns("A mixed list of commands moves the pen", [{ x: 0, y: 0 }, { x: 5, y: 0 }, { x: 5, y: -2 }, { x: 1, y: 1 }], () => {
  const commands: Command<Moves>[] = [
    { kind: "across", payload: 5 },
    { kind: "up", payload: 2 },
    { kind: "to", payload: { x: 1, y: 1 } },
  ];
  const plotter = new Plotter<Moves>(moves, { x: 0, y: 0 });
  for (const command of commands) plotter.run(command);
  return plotter.path;
});

returns("Another map of commands works too", [{ x: 2, y: 3 }, { x: 4, y: 6 }, { x: 0, y: 6 }], () => {
  interface Edits { scale: { by: number }; zero: "x" | "y" }
  const edits: Handlers<Edits> = {
    scale: (pen, { by }) => ({ x: pen.x * by, y: pen.y * by }),
    zero: (pen, axis) => ({ ...pen, [axis]: 0 }),
  };
  const plotter = new Plotter<Edits>(edits, { x: 2, y: 3 });
  plotter.run({ kind: "scale", payload: { by: 2 } });
  plotter.run({ kind: "zero", payload: "x" });
  return plotter.path;
});

returns("The house has its right-hand wall", ["140, 160", "140, 80", "200, 20", "260, 80", "260, 160", "140, 160"], () => {
  const plotter = new Plotter<Moves>(moves, { x: 140, y: 160 });
  for (const command of house) plotter.run(command);
  return plotter.path.map(({ x, y }) => `${x}, ${y}`);
});

rejects("A command cannot carry another tag's payload", 2322, () => {
  const command: Command<Moves> = { kind: "to", payload: 5 };
});

rejects("run refuses an unknown tag", [2322, 2345], (plotter: Plotter<Moves>) =>
  plotter.run({ kind: "spin", payload: 5 }),
);

rejects("run refuses a tag that may not match its payload", [2322, 2345], (plotter: Plotter<Moves>, kind: "up" | "to") =>
  plotter.run({ kind, payload: 5 }),
);

rejects("Every tag needs a handler", [2322, 2741], () => {
  const handlers: Handlers<{ home: null; up: number }> = { home: (pen: Pen) => pen };
});

rejects("A handler must take its own tag's payload", 2322, () => {
  const handlers: Handlers<{ up: number }> = { up: (pen: Pen, payload: string) => pen };
});
