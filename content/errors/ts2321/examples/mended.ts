interface Nest<T> {
  inner: Nest<T> | T;
}

function widen(deep: Nest<1>) {
  const wide: Nest<number> = deep;
}
