interface Comparable<T> {
  compareTo(other: T): number;
}

class Fruit implements Comparable<Fruit> {
  constructor(readonly name: string) {}
  compareTo(other: Fruit) {
    return this.name.length - other.name.length;
  }
}

class Car implements Comparable<Car> {
  constructor(readonly speed: number) {}
  compareTo(other: Car) {
    return this.speed - other.speed;
  }
}

function max<T extends Comparable<T>>(a: T, b: T): T {
  return a.compareTo(b) >= 0 ? a : b;
}

const longer = max(new Fruit("fig"), new Fruit("mango"));
//    ^?
max(new Car(180), new Fruit("fig")); //! TS2345
