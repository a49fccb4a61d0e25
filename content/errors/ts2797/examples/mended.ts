type AnyClass = abstract new (...args: any[]) => object;

function Counted<B extends AnyClass>(Base: B) {
  abstract class WithCount extends Base {
    count = 0;
  }
  return WithCount;
}
