interface Login { host: string; user: string }

export class LoginBuilder<S> {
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

const partial = new LoginBuilder({}).user("ada");
//    ^?
console.log(partial.host("db1").build());
partial.build(); //! TS2684
//> { user: 'ada', host: 'db1' }
