class UserId {
  constructor(readonly value: number) {}
}
class OrderId {
  constructor(readonly value: number) {}
}

const orders = ["lamp", "kettle"];

function cancel(id: OrderId) {
  const item = orders[id.value];
  console.log("Cancelled", item.toUpperCase());
}

cancel(new UserId(7));
//> Uncaught TypeError: Cannot read properties of undefined (reading 'toUpperCase')
