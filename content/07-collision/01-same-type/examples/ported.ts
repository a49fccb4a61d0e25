interface Collider<T extends Collider<T>> {
  isColliding(other: T): boolean;
}

class Player implements Collider<Player> {
  x = 0;
  isColliding(other: Player) {
    return Math.abs(this.x - other.x) < 50;
  }
}

const world: Collider[] = []; //! TS2314
