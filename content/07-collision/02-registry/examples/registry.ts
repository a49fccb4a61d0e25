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

//--
class Registry {
  #buckets = new Map<Function, object[]>();

  add(item: object) {
    const key = item.constructor;
    const bucket = this.#buckets.get(key) ?? [];
    this.#buckets.set(key, [...bucket, item]);
  }

  all<T>(type: Class<T>): readonly T[] {
    const bucket = this.#buckets.get(type);
    if (!bucket) {
      throw new Error(
        `${type.name} is not registered`);
    }
    return bucket as T[];
  }
}
