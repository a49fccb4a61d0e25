interface Login { host: string; user: string }

class LoginBuilder<S> {
  constructor(protected values: S) {}

  host(host: string): LoginBuilder<S & { host: string }> {
    return new LoginBuilder({ ...this.values, host });
  }
  user(user: string): LoginBuilder<S & { user: string }> {
    return new LoginBuilder({ ...this.values, user });
  }
  build(this: LoginBuilder<Login>): Login {
    return { ...this.values };
  }
}

//--
let builder = new LoginBuilder({}).user("ada");
builder = builder.host("db1");
builder.build(); //! TS2684
