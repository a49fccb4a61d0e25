class Model {
  static create(): this { //! TS2526
    return new this();
  }
}
