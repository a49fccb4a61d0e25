class Task<Self extends Task<Self>> {
  done = false;
  finish(this: Self): Self {
    this.done = true;
    return this;
  }
}
