type Constructor = new (...args: any[]) => object;

function Stamped<B extends Constructor>(Base: B) {
  return class extends Base {
    created = 0;
  };
}
