abstract class Enum {
  private static readonly all: Enum[] = [];
  static values() { return this.all; }

  protected constructor(readonly name: string) {
    Enum.all.push(this);
  }
}

class Season extends Enum {
  static readonly SPRING = new Season("SPRING");
}

class Suit extends Enum {
  static readonly CLUBS = new Suit("CLUBS");
}

const seasons = Season.values();
//    ^?
console.log(seasons.map((season) => season.name));
//> [ 'SPRING', 'CLUBS' ]
