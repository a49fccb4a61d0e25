type Keys<T> = {
  [K in keyof T]: T[K] extends object ? Keys<T[K]> : K;
}[keyof T];

interface Person { name: string; manager: Person }
type Found = Keys<Person>; //! TS2615
