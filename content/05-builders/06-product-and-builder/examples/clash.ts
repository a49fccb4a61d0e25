class Base {
  protected name = ""; //! TS2300
  name(name: string) { return this; } //! TS2300
}
