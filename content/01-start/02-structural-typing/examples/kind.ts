class UserId {
  readonly kind = "user";
  constructor(readonly value: number) {}
}
class OrderId {
  readonly kind = "order";
  constructor(readonly value: number) {}
}

const mixed: OrderId = new UserId(7); //! TS2322
const handmade: OrderId = { kind: "order", value: 1 };
console.log(new OrderId(1));
//> OrderId { value: 1, kind: 'order' }
