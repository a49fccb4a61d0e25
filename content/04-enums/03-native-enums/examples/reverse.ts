enum Size { Small, Large }
enum Milk { Oat = "oat", Whole = "whole" }

console.log(Object.values(Size));
console.log(Object.values(Milk));

const missing = Size[7];
//    ^?
console.log(missing);
//> [ 'Small', 'Large', 0, 1 ]
//> [ 'oat', 'whole' ]
//> undefined
