interface Fruit { taste: string }
interface Grape extends Fruit { clusterSize: number }

abstract class FruitBuilder<F extends Fruit> {
  constructor(protected fruit: F) {}
  taste(taste: string): FruitBuilder<F> {
    this.fruit.taste = taste;
    return this;
  }
  build(): F { return { ...this.fruit }; }
}

class GrapeBuilder extends FruitBuilder<Grape> {
  clusterSize(size: number) {
    this.fruit.clusterSize = size;
    return this;
  }
}

const fruits = {
  grape: () => new GrapeBuilder({ taste: "", clusterSize: 1 }),
};

const sweet = fruits.grape().taste("sweet").build();
fruits.grape().taste("sweet").clusterSize(40); //! TS2339
