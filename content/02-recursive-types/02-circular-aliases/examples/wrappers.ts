type AliasBox<T> = { content: T };
interface InterfaceBox<T> { content: T }

type A = string | A; //! TS2456
type B = string | AliasBox<B>; //! TS2456

type C = string | { content: C };
type D = string | InterfaceBox<D>;
type E = string | Map<string, E>;
type F = string | F[] | [F, F];
type G = string | (() => G);
type H = string | Record<string, { content: H }>;

type I = string | [string, I[]?]; //! TS2456
type J = string | [string, Js?];
type Js = J[];
