class Box<T> {
  constructor(readonly value: T) {}

  static of<V>(value: V): Box<V> {
    return new Box(value);
  }
}
