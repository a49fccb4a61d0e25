class UserId {
  declare private brand: never;
  constructor(readonly value: number) {}
}
class OrderId {
  declare private brand: never;
  constructor(readonly value: number) {}
}

const mixed: OrderId = new UserId(7); //! TS2322
const handmade: OrderId = { value: 1 }; //! TS2741
console.log(new OrderId(1));
//> OrderId { value: 1 }
