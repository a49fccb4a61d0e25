class Place {
  neighbours: Place[] = [];
}

class Town extends Place {
  mayor = "";
  neighbours!: Town[]; //! TS2612
}

console.log(new Town().neighbours);
//> undefined
