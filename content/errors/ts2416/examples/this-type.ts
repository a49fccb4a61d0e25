class Query {
  reset(): this { return this; }
}

class Search extends Query {
  override reset(): Search { return new Search(); } //! TS2416
}
