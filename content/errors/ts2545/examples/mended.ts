type Constructor = new (...args: any[]) => object;

function Tagged<B extends Constructor>(Base: B, tag: string) {
  return class extends Base {
    readonly tag = tag;
  };
}
