abstract class Ranked {
  protected constructor(readonly rank: number) {}

  atLeast(other: Ranked): boolean {
    return this.rank >= other.rank;
  }

  higher(other: Ranked): Ranked {
    return this.atLeast(other) ? this : other;
  }
}

export class Severity extends Ranked {
  static readonly INFO = new Severity(0);
  static readonly WARNING = new Severity(1);
  static readonly FATAL = new Severity(2);
}

export class Clearance extends Ranked {
  static readonly VISITOR = new Clearance(0);
  static readonly STAFF = new Clearance(1);
}
