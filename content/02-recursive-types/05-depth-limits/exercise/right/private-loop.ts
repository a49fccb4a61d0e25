type Loop<S, Out extends string> = S extends `${infer C}${infer Rest}`
  ? C extends Lowercase<C>
    ? Loop<Rest, `${Out}${C}`>
    : Loop<Rest, `${Out}_${Lowercase<C>}`>
  : Out;

export type Snake<S extends string> = string extends S ? string : Loop<S, "">;
