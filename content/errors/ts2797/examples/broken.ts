type AnyClass = abstract new (...args: any[]) => object;

function Counted<B extends AnyClass>(Base: B) {
  return class extends Base { //! TS2797
    count = 0;
  };
}
