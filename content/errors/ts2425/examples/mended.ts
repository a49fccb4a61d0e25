class Greeter {
  greet = () => "Hello";
}

class Pirate extends Greeter {
  override greet = () => "Ahoy";
}

console.log(new Pirate().greet());
//> Ahoy
