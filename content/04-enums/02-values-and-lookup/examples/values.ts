interface EnumClass<E> extends Function {
  prototype: E;
}

abstract class Enum {
  protected constructor(readonly name: string) {}

  static values<E extends Enum>(this: EnumClass<E>): E[] {
    const fields: unknown[] = Object.values(this);
    return fields.filter((x): x is E => x instanceof this);
  }
}

class Season extends Enum {
  static readonly SPRING = new Season("SPRING");
  static readonly SUMMER = new Season("SUMMER");
}

const seasons = Season.values();
//    ^?
console.log(seasons.map((season) => season.name));
//> [ 'SPRING', 'SUMMER' ]
