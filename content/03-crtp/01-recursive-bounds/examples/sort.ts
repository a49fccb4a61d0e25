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

//--
function sort<T extends Comparable<T>>(items: T[]): T[] {
  return items.toSorted((a, b) => a.compareTo(b));
}

const mixed = [new Car(180), new Fruit("fig")];
//    ^?
sort(mixed);
//> Uncaught TypeError: Cannot read properties of undefined (reading 'length')
