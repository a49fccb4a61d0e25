class Label {
  setColour(colour: string): this { return this; }
}

const red = (label: Label) => label.setColour("red");
