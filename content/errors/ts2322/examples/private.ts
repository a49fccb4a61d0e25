class Metres { private value = 0 }
class Feet { private value = 0 }

const height: Metres = new Feet(); //! TS2322
