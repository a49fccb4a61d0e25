function same<A extends B, B extends A>( //! TS2313 TS2313
  first: A,
  second: B,
): boolean {
  return Object.is(first, second);
}
