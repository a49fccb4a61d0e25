interface Collider<T extends Collider<T>> {
  boolean isColliding(T other);
}

class Player implements Collider<Player> {
  int x;
  public boolean isColliding(Player other) {
    return Math.abs(x - other.x) < 50;
  }
}

class Game {
  boolean touch(Collider<?> a, Collider<?> b) {
    return a.isColliding(b);
    //! error: incompatible types: Collider<CAP#1> cannot be converted to CAP#2
    //|   where CAP#1,CAP#2 are fresh type-variables:
    //|     CAP#1 extends Collider<CAP#1> from capture of ?
    //|     CAP#2 extends Collider<CAP#2> from capture of ?
  }
}
