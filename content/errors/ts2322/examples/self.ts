class Builder<Self extends Builder<Self>> {
  reset(): Self {
    return this; //! TS2322
  }
}
