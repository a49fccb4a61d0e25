class Model {
  static blank<T>(this: new () => T): T { return new this(); }
}

class User extends Model {
  constructor(readonly name: string) { super(); }
}

User.blank(); //! TS2684
