enum Colour { Red, Green }

const all = () => Colour.values(); //! TS2339
