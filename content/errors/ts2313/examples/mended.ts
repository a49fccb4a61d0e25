interface Equatable<T> {
  equals: (other: T) => boolean;
}

function same<T extends Equatable<T>>(first: T, second: T) {
  return first.equals(second);
}
