abstract class Enum<E extends Enum<E>> {
  protected constructor(
    readonly name: string,
    readonly ordinal: number,
  ) {}

  compareTo(other: E): number {
    return this.ordinal - other.ordinal;
  }
}

class Season extends Enum<Season> {
  static readonly SPRING = new Season("SPRING", 0);
  static readonly SUMMER = new Season("SUMMER", 1);
}

class Suit extends Enum<Suit> {
  static readonly CLUBS = new Suit("CLUBS", 0);
}

console.log(Season.SPRING.compareTo(Suit.CLUBS));
//> 0
