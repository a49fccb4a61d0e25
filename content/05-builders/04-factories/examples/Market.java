class Fruit { String taste; }
class Grape extends Fruit { int clusterSize; }

//--
abstract class FruitBuilder<
    B extends FruitBuilder<B, F>, F extends Fruit> {
  String taste;
  abstract B self();
  abstract F build();
  B taste(String taste) { this.taste = taste; return self(); }
}

class GrapeBuilder extends FruitBuilder<GrapeBuilder, Grape> {
  int size;
  GrapeBuilder self() { return this; }
  GrapeBuilder clusterSize(int n) { size = n; return this; }
  Grape build() {
    var grape = new Grape();
    grape.taste = taste;
    grape.clusterSize = size;
    return grape;
  }
}

class Market {
  static GrapeBuilder grape() { return new GrapeBuilder(); }
  Grape sweet = grape().taste("sweet").clusterSize(40).build();
}
