class Model {
  static create<T extends Model>(this: new () => T): T {
    return new this();
  }
}

class Order extends Model { total = 0 }

const order = Order.create();
//    ^?
