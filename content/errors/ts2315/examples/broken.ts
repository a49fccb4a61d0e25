class Animal {
  friends: Animal[] = [];
}

class Cat extends Animal<Cat> {} //! TS2315
