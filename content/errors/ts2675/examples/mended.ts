class Ticket {
  protected constructor() {}
  static issue() { return new Ticket(); }
}

class SeasonTicket extends Ticket {}
