function counter(n: number): ReturnType<typeof counter> { //! TS2577
  return { n, next: () => counter(n + 1) };
}
