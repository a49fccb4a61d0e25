function pair<A, B>(first: A, second: B): [A, B] {
  return [first, second];
}

const entry = pair<string>("pears", 3); //! TS2558
