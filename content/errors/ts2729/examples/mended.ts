class Tide {
  static readonly High = new Tide();
  static readonly all = [Tide.High];
}

console.log(Tide.all);
//> [ Tide {} ]
