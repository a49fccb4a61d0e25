interface Collider {
  isColliding: (other: this) => boolean;
}

class Player implements Collider {
  x = 0;
  isColliding(other: this) {
    return Math.abs(this.x - other.x) < 50;
  }
}

//--
class Ghost extends Player { opacity = 0.5; }

new Player().isColliding(new Ghost());
new Ghost().isColliding(new Player()); //! TS2345
