export class Reading {
  online = true;
  constructor(readonly station: string) {}
}

export class Wind extends Reading {
  constructor(station: string, readonly gust: { knots: number }) {
    super(station);
  }
}

export class Celsius extends Reading {
  constructor(station: string, readonly degrees: number) {
    super(station);
  }
}

export class Fahrenheit extends Reading {
  constructor(station: string, readonly degrees: number) {
    super(station);
  }
}

export interface Rule {
  triggers: (reading: Reading) => boolean;
}

export const offline: Rule = {
  triggers: (reading) => !reading.online,
};

export const gale: Rule = {
  triggers: (reading) => (reading as Wind).gust.knots >= 34,
};

export const frost: Rule = {
  triggers: (reading) => (reading as Celsius).degrees < 0,
};

export class Monitor {
  constructor(private rule: Rule) {}

  alerts(readings: Reading[]): string[] {
    return readings
      .filter((reading) => this.rule.triggers(reading))
      .map((reading) => reading.station);
  }
}

console.log(new Monitor(frost).alerts([new Celsius("Oslo", -4)]));
