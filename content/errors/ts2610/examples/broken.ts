class Shape {
  get corners() { return 0; }
}

class Square extends Shape {
  corners = 4; //! TS2610
}
