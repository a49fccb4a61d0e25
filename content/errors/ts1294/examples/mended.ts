// @erasableSyntaxOnly: true
const Level = { Low: 0, High: 1 } as const;
type Level = (typeof Level)[keyof typeof Level];

class Alarm {
  readonly level: Level;
  constructor(level: Level) {
    this.level = level;
  }
}
