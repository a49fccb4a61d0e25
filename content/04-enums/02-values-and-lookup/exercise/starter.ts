export abstract class Coded {
  private static readonly known: Coded[] = [];

  protected constructor(readonly code: number) {
    Coded.known.push(this);
  }

  static all(): Coded[] {
    return Coded.known;
  }

  static fromCode(code: number): Coded | undefined {
    return Coded.known.find((each) => each.code === code);
  }
}

export class Currency extends Coded {
  static readonly EUR = new Currency(978);
  static readonly USD = new Currency(840);
  static readonly JPY: Currency = new (class extends Currency {
    override decimals() { return 0; }
  })(392);
  static readonly DEFAULT = Currency.EUR;
  static readonly STANDARD = "ISO 4217";

  decimals() { return 2; }
}

export class Country extends Coded {
  static readonly FRANCE = new Country(250);
  static readonly USA = new Country(840);

  path() { return `/countries/${this.code}`; }
}

console.log(Country.fromCode(840));
