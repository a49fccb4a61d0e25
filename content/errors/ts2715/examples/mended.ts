abstract class Unit {
  readonly label: string;
  constructor(symbol: string) {
    this.label = `in ${symbol}`;
  }
}

class Metre extends Unit {
  constructor() { super("m"); }
}

console.log(new Metre().label);
//> in m
