class Machine {
  protected state: object = {};

  snapshot(): this["state"] { //! TS4105
    return this.state;
  }
}
