type Loses<Member, B> =
  Member extends (...args: never[]) => infer R
    ? unknown extends R ? true : [R] extends [B] ? false : true
    : false;

export type Leaks<B> = {
  [K in keyof B]-?: true extends Loses<B[K], B> ? K : never;
}[keyof B];

export interface OrderBuilder<T extends OrderBuilder<T>> {
  readonly total: number;
  table(n: number): T;
  size(inches: number): OrderBuilder<T>;
  takeaway(): this;
  note(text: string, urgent: boolean): OrderBuilder<T>;
  build(): string;
}

export interface PizzaBuilder extends OrderBuilder<PizzaBuilder> {
  topping(name: string): PizzaBuilder;
}

type Found = Leaks<PizzaBuilder>;
//   ^?
