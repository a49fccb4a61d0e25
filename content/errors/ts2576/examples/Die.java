class Die {
  static final int sides = 6;
  int highest() { return this.sides; }

  public static void main(String[] args) {
    System.out.println(new Die().highest());
  }
}
//> 6
