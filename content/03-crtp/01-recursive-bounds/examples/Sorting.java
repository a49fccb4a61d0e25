import java.util.*;

record Fruit(String name) implements Comparable<Fruit> {
  public int compareTo(Fruit other) {
    return name.length() - other.name.length();
  }
}

record Car(int speed) implements Comparable<Car> {
  public int compareTo(Car other) {
    return Integer.compare(speed, other.speed);
  }
}

//--
class Sorting {
  <T extends Comparable<T>> void sort(List<T> items) {
    Collections.sort(items);
  }

  void mix(Car car, Fruit fruit) {
    sort(Arrays.asList(car, fruit));
    //! error: method sort in class Sorting cannot be applied to given types;
    //|   required: List<T#1>
    //|   found:    List<INT#1>
    //|   reason: inference variable T#2 has incompatible bounds
    //|     equality constraints: Car,Fruit
    //|     lower bounds: Car,Fruit
    //|   where T#1,T#2 are type-variables:
    //|     T#1 extends Comparable<T#1> declared in method <T#1>sort(List<T#1>)
    //|     T#2 extends Object declared in method <T#2>asList(T#2...)
    //|   where INT#1,INT#2 are intersection types:
    //|     INT#1 extends Record,Comparable<? extends INT#2>
    //|     INT#2 extends Record,Comparable<?>
  }
}
