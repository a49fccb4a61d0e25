class PizzaBuilder {
  private size = 30; //! TS2300

  size(size: number) { //! TS2300
    return this;
  }
}
