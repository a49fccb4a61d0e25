abstract class Constant<E extends Constant<?>> {
  int ordinal;

  int compareTo(E other) {
    return ordinal - other.ordinal;
  }
}

class Season extends Constant<Season> {}
class Suit extends Constant<Suit> {}

class Loose {
  int fine(Season a, Season b) { return a.compareTo(b); }
  int mixed(Season a, Suit b) { return a.compareTo(b); }
  //! error: incompatible types: Suit cannot be converted to Season
}
