type Flatten<T> = T extends readonly (infer Item)[]
  ? Flatten<Item>
  : T;

type DeepReadonly<T> = T extends object
  ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : T;

//--
interface Folder { name: string; inside: Folder[] }
type Outline = string | Outline[];

type FrozenFolder = DeepReadonly<Folder>;
type FrozenOutline = DeepReadonly<Outline>; //! TS2589
type Line = Flatten<Outline>; //! TS2589
