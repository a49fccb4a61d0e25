class PizzaBuilder {
  #size = 30;

  size(size: number) {
    this.#size = size;
    return this;
  }
}
