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

class Wall implements Collider {
  span = { left: 0, right: 10 };
  isColliding(other: this) {
    const [a, b] = [this.span, other.span];
    return a.left < b.right && b.left < a.right;
  }
}

//--
function anyHit(items: Collider[]) {
  return items.some((a) =>
    items.some((b) => a !== b && a.isColliding(b)),
  );
}

console.log(anyHit([new Player(), new Player()]));
console.log(anyHit([new Player(), new Wall()]));
//> true
//> Uncaught TypeError: Cannot read properties of undefined (reading 'x')
