abstract class FruitBuilder<T extends FruitBuilder<T>> {
  grams = 0;
  ripe = false;

  weight(grams: number): T {
    this.grams = grams;
    return this; //! TS2322
  }

  ripen(): T {
    this.ripe = true;
    return this as T; //! TS2352
  }
}
