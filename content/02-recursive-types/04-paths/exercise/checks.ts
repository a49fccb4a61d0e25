import { allow, sameType } from "checks";
import type { Command, Result } from "./solution";

allow({ any: 4 });

sameType<Command<{ start: () => void; stop: () => void }>, "start" | "stop">("Top-level commands are listed");

sameType<Command<{ help: () => string; db: { seed: () => void; user: { add: () => number } } }>, "help" | "db seed" | "db user add">(
  "Nested commands are listed, and groups are not",
);

sameType<Command<{ file: { copy: (from: string, to: string) => boolean } }>, "file copy">(
  "A function with parameters is a command",
);

sameType<Result<{ help: () => string; quit: () => void }, "help">, string>("A top-level command gives its return type");

sameType<Result<{ a: { b: { c: { d: () => Date; e: () => number } } } }, "a b c d">, Date>(
  "A deep command gives its return type",
);

sameType<Result<{ file: { copy: (from: string, to: string) => boolean } }, "file copy">, boolean>(
  "A command with parameters gives its return type",
);
