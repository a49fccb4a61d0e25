import { animate, createCanvas } from "drawing";

const ON = { fill: "orange", stroke: "ink" } as const;
const OFF = { stroke: "blue", lineWidth: 2 } as const;
const MIDDLE = { align: "center" } as const;

class Player {
  constructor(
    readonly name: string,
    public x: number,
  ) {}
  isColliding(other: Player) {
    return Math.abs(this.x - other.x) < 50;
  }
}

class Wall {
  span = { left: 0, right: 10 };
  isColliding(other: Wall) {
    const [a, b] = [this.span, other.span];
    return a.left < b.right && b.left < a.right;
  }
}

type Class<T> = new (...args: never[]) => T;

const ann = new Player("Ann", 70);
const bob = new Player("Bob", 110);

/** Draws everyone, and tests for hits among those found. */
function show(guest: Player, found: readonly Player[]) {
  const canvas = createCanvas(400, 160, "Three players.");
  animate((frame) => {
    bob.x = 200 + 90 * Math.sin(frame / 38);
    canvas.clear();
    const words = [ann, bob, guest].map((a) => {
      const hit =
        found.includes(a) &&
        found.some((b) => a !== b && a.isColliding(b));
      canvas.circle(a.x, 80, 25, hit ? ON : OFF);
      canvas.text(a.name, a.x, a === bob ? 122 : 46, MIDDLE);
      return `${a.name} is ${hit ? "lit" : "not lit"}.`;
    });
    const near = Math.abs(bob.x - guest.x) < 50;
    const verb = near ? "overlaps" : "is clear of";
    const fact = `Bob ${verb} ${guest.name}.`;
    canvas.describe([fact, ...words].join(" "));
  });
}

class Ghost extends Player {}
const ghost = new Ghost("Ghost", 330);

//--
class Registry {
  #items: object[] = [];

  add(item: object) { this.#items.push(item); }

  all<T>(type: Class<T>): T[] {
    return this.#items.flatMap((item) =>
      item instanceof type ? [item] : [],
    );
  }
}

const registry = new Registry();
for (const each of [ann, bob, ghost]) registry.add(each);

show(ghost, registry.all(Player));
