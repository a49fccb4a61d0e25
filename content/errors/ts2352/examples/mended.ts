class Builder {
  reset(): this {
    return this;
  }
}
