interface Builder<T extends Rabbit, B extends Builder<T, B>> {
  B name(String name);
  T build();
}

abstract class Base<T extends Rabbit, B extends Builder<T, B>>
    implements Builder<T, B> {
  String name;
  abstract B self();
  public B name(String name) { this.name = name; return self(); }
}

final class RabbitBuilder extends Base<Rabbit, RabbitBuilder> {
  RabbitBuilder self() { return this; }
  public Rabbit build() { return new Rabbit(name); }
}

final class LopBuilder extends Base<Lop, LopBuilder> {
  int ears;
  LopBuilder self() { return this; }
  LopBuilder ears(int cm) { ears = cm; return this; }
  public Lop build() { return new Lop(name, ears); }
}

class Rabbit {
  final String name;
  Rabbit(String name) { this.name = name; }
  static Builder<?, ?> builder() { return new RabbitBuilder(); }
}

class Lop extends Rabbit {
  final int ears;
  Lop(String name, int ears) { super(name); this.ears = ears; }
  static LopBuilder builder() { return new LopBuilder(); }
}
