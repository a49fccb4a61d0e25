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

//--
type Class<T> = new (...args: never[]) => T;

const buckets = new Map<Function, object[]>();
buckets.set(Player, [new Player("Ann", 0)]);
buckets.set(Wall, [new Wall()]);

function all<T>(type: Class<T>): T[] {
  return buckets.get(type) ?? []; //! TS2322
}
