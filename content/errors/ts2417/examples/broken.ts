class Point {
  static of(x: number) { return new Point(); }
}

class Pin extends Point { //! TS2417
  static of(label: string) { return new Pin(); }
}
