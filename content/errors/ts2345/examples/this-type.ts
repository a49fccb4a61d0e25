class Lamp {
  lit = false;
  match(other: this) {}
  update(changes: Partial<this>) {}

  reset() {
    this.match(new Lamp()); //! TS2345
    this.update({ lit: true }); //! TS2345
  }
}
