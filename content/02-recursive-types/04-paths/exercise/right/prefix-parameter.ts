export type Command<T, Prefix extends string = "", K = keyof T> = K extends keyof T & string
  ? T[K] extends Function
    ? `${Prefix}${K}`
    : Command<T[K], `${Prefix}${K} `>
  : never;

export type Result<T, C> = C extends keyof T
  ? T[C] extends (...args: infer _) => infer R
    ? R
    : never
  : C extends `${infer Group extends keyof T & string} ${infer Rest}`
    ? Result<T[Group], Rest>
    : never;
