abstract class Job<Self extends Job<Self>> {
  protected abstract self(): Self;
  abstract run(): void;
}

abstract class Timed<Self extends Timed<Self>> extends Job<Self> {
  seconds = 0;
}

class Backup extends Timed<Backup> {
  protected self() { return this; }
  run() {}
}
