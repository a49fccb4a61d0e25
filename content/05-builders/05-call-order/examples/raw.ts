interface CarBuilder<T extends CarBuilder<T>> {
  seats(n: number): CarBuilder; //! TS2314
}
