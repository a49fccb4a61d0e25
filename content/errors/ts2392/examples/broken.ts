class Delay {
  ms: number;
  constructor(ms: number) { this.ms = ms; } //! TS2392
  constructor(minutes: number, seconds: number) { //! TS2392
    this.ms = (minutes * 60 + seconds) * 1000;
  }
}
//> Uncaught SyntaxError: A class may only have one constructor
