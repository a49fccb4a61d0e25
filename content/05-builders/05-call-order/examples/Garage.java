class Car {
  final int seats;
  Car(int seats) { this.seats = seats; }
}

class RedCar extends Car {
  final String shade;
  RedCar(int seats, String shade) {
    super(seats);
    this.shade = shade;
  }
}

//--
abstract class CarBuilder<T extends CarBuilder<T>> {
  int seats;
  CarBuilder seats(int n) { seats = n; return this; }
  abstract Car build();
}

class RedCarBuilder extends CarBuilder<RedCarBuilder> {
  String shade;
  RedCarBuilder shade(String s) { shade = s; return this; }
  RedCar build() { return new RedCar(seats, shade); }
}

class Garage {
  Car a = new RedCarBuilder().shade("ruby").seats(2).build();
  Car b = new RedCarBuilder().seats(2).shade("ruby").build();
  //! error: cannot find symbol
  //|   symbol:   method shade(String)
  //|   location: class CarBuilder
  RedCar c = new RedCarBuilder().shade("ruby").seats(2).build();
  //! error: incompatible types: Car cannot be converted to RedCar
}
