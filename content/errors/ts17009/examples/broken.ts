class Step<Self> {
  constructor(protected self: Self) {}
}

class Mix extends Step<Mix> {
  constructor() {
    super(this); //! TS17009
  }
}

new Mix();
//> Uncaught ReferenceError: Must call super constructor in derived class before accessing 'this' or returning from derived constructor
