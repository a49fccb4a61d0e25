export type Leaks<B> = never;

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
