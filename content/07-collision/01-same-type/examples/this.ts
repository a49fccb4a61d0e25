import { animate, createCanvas } from "drawing";

const ON = { fill: "orange", stroke: "ink" } as const;
const OFF = { stroke: "blue", lineWidth: 2 } as const;
const MIDDLE = { align: "center" } as const;

/** Moves three players, and lights those that report a hit. */
function show(ann: Player, bob: Player, cat: Player) {
  const canvas = createCanvas(400, 160, "Three players.");
  const named = { Ann: ann, Bob: bob, Cat: cat };
  const players = Object.entries(named);
  animate((frame) => {
    ann.centre = { x: 70, y: 80 };
    bob.centre = { x: 200 + 90 * Math.sin(frame / 38), y: 95 };
    cat.centre = { x: 330, y: 80 };
    canvas.clear();
    const words = players.map(([name, a]) => {
      const hit = players.some(
        ([, b]) => a !== b && a.isColliding(b),
      );
      const { x, y } = a.centre;
      canvas.circle(x, y, 25, hit ? ON : OFF);
      canvas.text(name, x, y - 32, MIDDLE);
      return `${name} is ${hit ? "colliding" : "clear"}.`;
    });
    canvas.describe(words.join(" "));
  });
}

class Wall implements Collider {
  span = { left: 0, right: 10 };
  isColliding(other: this) {
    const [a, b] = [this.span, other.span];
    return a.left < b.right && b.left < a.right;
  }
}

//--
interface Collider {
  isColliding(other: this): boolean;
}

class Player implements Collider {
  centre = { x: 0, y: 0 };
  isColliding(other: this) {
    const [a, b] = [this.centre, other.centre];
    return Math.hypot(a.x - b.x, a.y - b.y) < 50;
  }
}

show(new Player(), new Player(), new Player());

function bump(player: Player, wall: Wall) {
  return player.isColliding(wall); //! TS2345
}
