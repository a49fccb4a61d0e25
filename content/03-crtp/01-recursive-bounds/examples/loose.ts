interface Comparable {
  compareTo(other: Comparable): number;
}

class Fruit implements Comparable {
  constructor(readonly name: string) {}
  compareTo(other: Fruit) {
    return this.name.length - other.name.length;
  }
}

class Car implements Comparable {
  constructor(readonly speed: number) {}
  compareTo(other: Car) { return this.speed - other.speed; }
}

function max(a: Comparable, b: Comparable) {
  return a.compareTo(b) >= 0 ? a : b;
}

max(new Fruit("fig"), new Car(180));
//> Uncaught TypeError: Cannot read properties of undefined (reading 'length')
