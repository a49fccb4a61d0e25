type Previous = [never, 0, 1, 2, 3, 4];

type Flatten<T, Depth extends number> = Depth extends 0
  ? T
  : T extends readonly (infer Item)[]
    ? Flatten<Item, Previous[Depth]>
    : T;

type Outline = string | Outline[];

type Cell = Flatten<number[][][], 5>;
//   ^?
type Row = Flatten<number[][][], 2>;
//   ^?
type Line = Flatten<Outline, 5>;
//   ^?
