class Tide {
  static readonly all = [Tide.High]; //! TS2729
  static readonly High = new Tide();
}

console.log(Tide.all);
//> [ undefined ]
