export abstract class Ticket<T extends Ticket<T>> {
  constructor(protected name: string) {}

  passenger(this: T, name: string): T {
    this.name = name;
    return this;
  }
}

export class TrainTicket extends Ticket<TrainTicket> {
  constructor(name = "", private readonly letter = "A") {
    super(name);
  }

  coach(letter: string): TrainTicket {
    return new TrainTicket(this.name, letter);
  }

  build(): string {
    return `${this.name}, coach ${this.letter}`;
  }
}

export class FerryTicket extends Ticket<FerryTicket> {
  constructor(name = "", private readonly level = 1) {
    super(name);
  }

  deck(level: number): FerryTicket {
    return new FerryTicket(this.name, level);
  }

  build(): string {
    return `${this.name}, deck ${this.level}`;
  }
}

const ticket = new TrainTicket().passenger("Ada").coach("C");
console.log(ticket.build());
