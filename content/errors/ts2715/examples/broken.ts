abstract class Unit {
  abstract symbol: string;
  label = `in ${this.symbol}`; //! TS2715 TS2729
}

class Metre extends Unit { symbol = "m" }

console.log(new Metre().label);
//> in undefined
