enum Suit { Hearts = "H", Spades = "S" }

console.log(Object.values(Suit));
//> [ 'H', 'S' ]
