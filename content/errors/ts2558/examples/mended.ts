function pair<A, B>(first: A, second: B): [A, B] {
  return [first, second];
}

const entry = pair("pears", 3);
//    ^?
