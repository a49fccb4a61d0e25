type Keys<T, Seen = never> = T extends Seen ? never : {
  [K in keyof T]: T[K] extends object ? Keys<T[K], Seen | T> : K;
}[keyof T];

interface Person { name: string; manager: Person }
type Found = Keys<Person>;
//   ^?
