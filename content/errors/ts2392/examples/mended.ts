class Delay {
  constructor(readonly ms: number) {}

  static ofClock(minutes: number, seconds: number) {
    return new Delay((minutes * 60 + seconds) * 1000);
  }
}
