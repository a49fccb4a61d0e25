enum Op {
  NEGATE {
    int apply(int n) { return -n; }
  };

  abstract int apply(int n);
}

class Bodies {
  public static void main(String[] args) {
    Op op = Op.NEGATE;
    System.out.println(op.getClass());
    System.out.println(op.getDeclaringClass());
  }
}
//> class Op$1
//> class Op
