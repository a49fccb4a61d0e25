class Shape {
  static readonly unit = new Square(); //! TS2449
}

class Square extends Shape {}
//> Uncaught ReferenceError: Cannot access 'Square' before initialization
