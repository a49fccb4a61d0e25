class Animal<Self extends Animal<Self>> {
  friends: Self[] = [];
}

class Cat extends Animal<Cat> {}
