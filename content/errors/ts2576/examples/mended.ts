class Die {
  static readonly sides = 6;
  highest() { return Die.sides; }
}

console.log(new Die().highest());
//> 6
