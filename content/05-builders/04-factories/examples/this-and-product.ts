interface Fruit { taste: string }
interface Grape extends Fruit { clusterSize: number }
interface Apple extends Fruit { colour: string }

//--
class FruitBuilder<F extends Fruit> {
  constructor(protected fruit: F) {}
  taste(taste: string): this {
    this.fruit.taste = taste;
    return this;
  }
  build(): F { return { ...this.fruit }; }
}

class GrapeBuilder extends FruitBuilder<Grape> {
  clusterSize(n: number) {
    this.fruit.clusterSize = n;
    return this;
  }
}

class AppleBuilder extends FruitBuilder<Apple> {
  colour(name: string) { this.fruit.colour = name; return this; }
}

const fruits = {
  grape: () => new GrapeBuilder({ taste: "", clusterSize: 1 }),
  apple: () => new AppleBuilder({ taste: "", colour: "red" }),
  lemon: () => new FruitBuilder({ taste: "sour" }),
};

const grape = fruits.grape().taste("tart").clusterSize(9).build();
//    ^?
