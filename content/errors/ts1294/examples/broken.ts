// @erasableSyntaxOnly: true
enum Level { Low, High } //! TS1294

class Alarm {
  constructor(readonly level: Level) {} //! TS1294
}
