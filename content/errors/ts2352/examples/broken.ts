class Builder<Self extends Builder<Self>> {
  reset(): Self {
    return this as Self; //! TS2352
  }
}
