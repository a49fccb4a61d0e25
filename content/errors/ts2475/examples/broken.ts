const enum Suit { Hearts = "H", Spades = "S" }

function allSuits() {
  return Object.values(Suit); //! TS2475
}
