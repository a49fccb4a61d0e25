interface Copyable {
  copy(): Self; //! TS2304
}
