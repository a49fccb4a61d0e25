class Player implements Collider<Player> {
  centre = { x: 0, y: 0 };
  isColliding(other: Player) {
    const [a, b] = [this.centre, other.centre];
    return Math.hypot(a.x - b.x, a.y - b.y) < 50;
  }
}

class Wall implements Collider<Wall> {
  span = { left: 0, right: 10 };
  isColliding(other: Wall) {
    const [a, b] = [this.span, other.span];
    return a.left < b.right && b.left < a.right;
  }
}

//--
interface Collider<T extends Collider<T>> {
  isColliding: (other: T) => boolean;
}

function anyHit<T extends Collider<T>>(items: T[]) {
  return items.some((a) =>
    items.some((b) => a !== b && a.isColliding(b)),
  );
}

console.log(anyHit([new Player(), new Player()]));

const mixed = [new Player(), new Wall()];
const misuse = () => anyHit(mixed); //! TS2345
//> true
