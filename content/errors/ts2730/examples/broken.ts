class Task<Self extends Task<Self>> {
  done = false;
  finish = (this: Self) => { //! TS2730
    this.done = true;
    return this;
  };
}
