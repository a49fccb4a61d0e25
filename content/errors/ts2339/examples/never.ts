class Cat { name = "" }
class Dog { name = "" }
const isDog = (pet: object): pet is Dog => pet instanceof Dog;

function call(pet: Cat | Dog) {
  if (isDog(pet)) return "Heel";
  return pet.name; //! TS2339
}

type Both = { kind: "cat" } & { kind: "dog" };
const kindOf = (pet: Both) => pet.kind; //! TS2339
