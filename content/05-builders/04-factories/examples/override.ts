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

//--
class GrapeBuilder extends FruitBuilder<Grape> {
  override taste(taste: string): GrapeBuilder {
    super.taste(taste);
    return this;
  }
  clusterSize(size: number) {
    this.fruit.clusterSize = size;
    return this;
  }
}

new GrapeBuilder({ taste: "", clusterSize: 1 })
  .taste("sweet")
  .clusterSize(40);
