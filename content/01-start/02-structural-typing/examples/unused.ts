interface User { name: string }
interface Order { total: number }

class Id<Owner> {
  constructor(readonly value: number) {}
}

const user = new Id<User>(7);
const order: Id<Order> = user;
