class Ticket {
  private constructor() {}
  static issue() { return new Ticket(); }
}

class SeasonTicket extends Ticket {} //! TS2675
