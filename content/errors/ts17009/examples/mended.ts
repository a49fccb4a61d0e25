abstract class Step<Self> {
  protected abstract self(): Self;
}

class Mix extends Step<Mix> {
  protected self() { return this; }
}

new Mix();
