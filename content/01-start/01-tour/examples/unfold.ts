type Innermost<T> = T extends (infer Item)[]
  ? Innermost<Item>
  : T;

type Cell = Innermost<number[][]>;
//   ^?
