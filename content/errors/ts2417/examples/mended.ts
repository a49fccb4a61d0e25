class Point {
  static of(x: number) { return new Point(); }
}

class Pin extends Point {
  static labelled(label: string) { return new Pin(); }
}
