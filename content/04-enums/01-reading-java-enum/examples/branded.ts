abstract class Enum<E extends Enum<E>> {
  protected constructor(
    readonly name: string,
    readonly ordinal: number,
  ) {}

  compareTo(other: E): number {
    return this.ordinal - other.ordinal;
  }
}

//--
class Season extends Enum<Season> {
  declare private readonly brand: never;
  static readonly SPRING = new Season("SPRING", 0);
  static readonly SUMMER = new Season("SUMMER", 1);
}

class Suit extends Enum<Suit> {
  declare private readonly brand: never;
  static readonly CLUBS = new Suit("CLUBS", 0);
}

Season.SPRING.compareTo(Season.SUMMER);
Season.SPRING.compareTo(Suit.CLUBS); //! TS2345

class Impostor extends Enum<Season> {
  static readonly MONSOON = new Impostor("MONSOON", 4);
}

Impostor.MONSOON.compareTo(Season.SUMMER);
