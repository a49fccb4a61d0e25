type Letter<C extends string> = C extends Lowercase<C>
  ? C
  : `_${Lowercase<C>}`;

type Previous = [never, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

export type Snake<S extends string, Depth extends number = 12> =
  Depth extends 0 ? S : S extends `${infer First}${infer Rest}`
    ? `${Letter<First>}${Snake<Rest, Previous[Depth]>}`
    : S;

const short: Snake<"createdAt"> = "created_at";

type Part = "customerBillingAddressLine2";
type Long = Snake<`${Part}${Part}${Part}${Part}${Part}`>;
