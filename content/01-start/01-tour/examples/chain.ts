class Box {
  pad(): Box { return this; }
}

class Label extends Box {
  bold(): Label { return this; }
}

new Label().pad().bold(); //! TS2339
