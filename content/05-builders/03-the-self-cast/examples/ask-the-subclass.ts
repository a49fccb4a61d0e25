abstract class FruitBuilder<T extends FruitBuilder<T>> {
  grams = 0;
  protected abstract self(): T;
  weight(grams: number): T {
    this.grams = grams;
    return this.self();
  }
}

class AppleBuilder extends FruitBuilder<AppleBuilder> {
  cored = false;
  protected self(): AppleBuilder { return this; }
}

class LemonBuilder extends FruitBuilder<AppleBuilder> {
  zested = false;
  protected self(): AppleBuilder { return this; } //! TS2322
}
