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

function sort<T extends Comparable<T>>(items: T[]): T[] {
  return items.toSorted((a, b) => a.compareTo(b));
}

//--
interface Comparable<T> {
  compareTo: (other: T) => number;
}

console.log(sort([new Car(180), new Car(120)]));

function sortMixed(mixed: (Car | Fruit)[]) {
  sort(mixed); //! TS2345
}
//> [ Car { speed: 120 }, Car { speed: 180 } ]
