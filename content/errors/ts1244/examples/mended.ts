abstract class Filter<Self extends Filter<Self>> {
  protected abstract self(): Self;
}

class PlainFilter extends Filter<PlainFilter> {
  protected self() { return this; }
}
