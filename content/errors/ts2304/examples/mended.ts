interface Copyable<Self extends Copyable<Self>> {
  copy(): Self;
}
