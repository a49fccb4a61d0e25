class Clock {
  ticks = 0;
  tick(this: Clock) { this.ticks++; }
}

const tick = new Clock().tick;
tick(); //! TS2684
//> Uncaught TypeError: Cannot read properties of undefined (reading 'ticks')
