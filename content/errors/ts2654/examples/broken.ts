abstract class Job<Self extends Job<Self>> {
  protected abstract self(): Self;
  abstract run(): void;
}

class Timed<Self extends Timed<Self>> extends Job<Self> { //! TS2654
  seconds = 0;
}
