abstract class Shape { abstract area(): number }
class Dot extends Shape { area() { return 0; } }

function make(type: new () => Shape) {
  return new type();
}

console.log(make(Dot).area());
//> 0
