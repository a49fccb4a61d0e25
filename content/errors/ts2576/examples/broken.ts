class Die {
  static readonly sides = 6;
  highest() { return this.sides; } //! TS2576
}

console.log(new Die().highest());
//> undefined
