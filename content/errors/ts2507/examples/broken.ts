function Stamped<B>(Base: B) {
  return class extends Base { //! TS2507
    created = 0;
  };
}
