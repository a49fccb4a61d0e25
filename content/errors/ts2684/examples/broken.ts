class Order<Has> {
  constructor(readonly has: Has) {}
  pay() { return new Order({ ...this.has, paid: true }); }
  ship(this: Order<{ paid: boolean }>) {}
}

new Order({}).ship(); //! TS2684
