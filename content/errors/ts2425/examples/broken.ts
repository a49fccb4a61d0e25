class Greeter {
  greet = () => "Hello";
}

class Pirate extends Greeter {
  greet() { return "Ahoy"; } //! TS2425
}

console.log(new Pirate().greet());
//> Hello
