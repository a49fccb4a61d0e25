class Id {
  declare private brand: never;
  constructor(readonly value: number) {}
}
class UserId extends Id {}
class OrderId extends Id {}

const mixed: OrderId = new UserId(7);
