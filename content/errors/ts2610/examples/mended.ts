class Shape {
  get corners() { return 0; }
}

class Square extends Shape {
  override get corners() { return 4; }
}
