export abstract class Length {
  constructor(readonly amount: number) {}
}

export class Metres extends Length {
  get unit(): "m" { return "m"; }
}

export class Feet extends Length {
  get unit(): "ft" { return "ft"; }
}

export function toMetres(length: Feet): Metres {
  return new Metres(length.amount * 0.3048);
}

export function clearsRidge(altitude: Metres): boolean {
  return altitude.amount > 2000;
}

const altitude = new Feet(5000);
console.log(clearsRidge(toMetres(altitude)));
