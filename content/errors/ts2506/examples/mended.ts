class Shape<Self extends Shape<Self>> {
  touching: Self[] = [];
}

class Circle extends Shape<Circle> {
  radius = 1;
}
