type Constructor = new (...args: any[]) => object;

function Tagged<B extends Constructor>(Base: B) {
  return class extends Base { //! TS2545
    constructor(readonly tag: string) { super(); }
  };
}
