type DeepReadonly<T> = T extends readonly (infer Item)[]
  ? readonly DeepReadonly<Item>[]
  : T extends object
    ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
    : T;

type Outline = string | Outline[];
const talk: DeepReadonly<Outline> = ["Intro", ["Why", ["How"]]];

type Point = DeepReadonly<[number, string]>;
//   ^?
