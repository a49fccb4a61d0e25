class Path {
  same(): this { return this; }
  copy(): this { return new Path(); } //! TS2322
}
