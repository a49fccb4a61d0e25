class Shape {
  static unit(): Shape {
    return new Square();
  }
}

class Square extends Shape {}

console.log(Shape.unit());
//> Square {}
