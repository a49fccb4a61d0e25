record UserId(int value) {}
record OrderId(int value) {}

class Mixup {
  static void cancel(OrderId id) {
    System.out.println("Cancelled " + id.value());
  }

  public static void main(String[] args) {
    cancel(new UserId(7)); //! error: incompatible types: UserId cannot be converted to OrderId
  }
}
