class Place {
  neighbours: this[] = [];
}

class Town extends Place {
  mayor = "";
}

console.log(new Town().neighbours);
//> []
