function firstOf<T>(items: unknown[], type: new () => T) {
  return items.find((item): item is T => item instanceof type);
}

const found = firstOf([1, new Date(0)], Date);
//    ^?
