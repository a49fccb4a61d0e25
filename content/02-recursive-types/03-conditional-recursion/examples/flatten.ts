type Flatten<T> = T extends readonly (infer Item)[]
  ? Flatten<Item>
  : T;

type Cell = Flatten<number[][][]>;
//   ^?
type Mixed = Flatten<[1, [2, [3]]]>;
//   ^?
