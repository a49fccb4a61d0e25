import { allow, compiles, rejects, returns } from "checks";
import { Channel, members, Opcode, parse } from "./solution";

allow({ cast: 1 });

compiles("members keeps the enum's type", () => {
  const channels: Channel[] = members(Channel);
  const opcodes: Opcode[] = members(Opcode);
});

compiles("parse keeps the enum's type", (input: unknown) => {
  const channel: Channel | undefined = parse(Channel, input);
  const opcode: Opcode | undefined = parse(Opcode, input);
});

rejects("The result of parse may be undefined", 2322, (input: unknown) => {
  const channel: Channel = parse(Channel, input);
});

returns("A numeric enum lists only its numbers", [0, 1, 4], () => members(Opcode));

returns("A string enum lists its strings", ["radio", "cable"], () => members(Channel));

returns("A mixed enum lists both, in the order declared", [9, "auto", -1], () => {
  enum Gain { High = 9, Auto = "auto", Low = -1 }
  return members(Gain);
});

returns("parse finds members, including zero", [4, 0, "cable"], () => [
  parse(Opcode, 4),
  parse(Opcode, 0),
  parse(Channel, "cable"),
]);

returns("parse refuses other numbers, names and numeric strings", [], () =>
  [2, "Read", "1", "toString", null].filter((input) => parse(Opcode, input) !== undefined),
);
