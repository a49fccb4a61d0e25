abstract class FruitBuilder<T extends FruitBuilder<T>> {
  grams = 0;
  weight(grams: number): T {
    this.grams = grams;
    return this as unknown as T;
  }
}

class AppleBuilder extends FruitBuilder<AppleBuilder> {
  cored = false;
  core() { this.cored = true; return this; }
}

class LemonBuilder extends FruitBuilder<AppleBuilder> {
  zested = false;
}

new LemonBuilder().weight(90).core();
//> Uncaught TypeError: (intermediate value).weight(...).core is not a function
