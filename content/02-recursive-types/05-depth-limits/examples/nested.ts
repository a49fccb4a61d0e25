type Chars<S> = S extends `${infer First}${infer Rest}`
  ? [First, ...Chars<Rest>]
  : [];

type Length<S> = Chars<S>["length"];

type Short = Length<"9fceb02">;
//   ^?

type Sixteen = "0123456789abcdef";
type Hash = `${Sixteen}${Sixteen}${Sixteen}${Sixteen}`;
type Long = Length<Hash>; //! TS2589
