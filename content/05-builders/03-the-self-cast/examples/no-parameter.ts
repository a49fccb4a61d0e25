abstract class FruitBuilder {
  grams = 0;
  weight(grams: number): this {
    this.grams = grams;
    return this;
  }
}

class LemonBuilder extends FruitBuilder {
  zested = false;
}

const lemon = new LemonBuilder().weight(90);
//    ^?
