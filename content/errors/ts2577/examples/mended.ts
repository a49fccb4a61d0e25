interface Counter {
  n: number;
  next(): Counter;
}

function counter(n: number): Counter {
  return { n, next: () => counter(n + 1) };
}
