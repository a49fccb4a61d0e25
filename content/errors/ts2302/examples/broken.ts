class Box<T> {
  constructor(readonly value: T) {}

  static of(value: T) { //! TS2302
    return new Box(value);
  }
}
