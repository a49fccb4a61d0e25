abstract class FruitBuilder<T extends FruitBuilder<T>> {
  int grams;
  T weight(int grams) {
    this.grams = grams;
    return (T) this;
    //! warning: [unchecked] unchecked cast
    //|   required: T
    //|   found:    FruitBuilder<T>
    //|   where T is a type-variable:
    //|     T extends FruitBuilder<T> declared in class FruitBuilder
  }
}

class AppleBuilder extends FruitBuilder<AppleBuilder> {
  boolean cored;
  AppleBuilder core() { cored = true; return this; }
}

class Orchard {
  AppleBuilder apple = new AppleBuilder().weight(150).core();
}
