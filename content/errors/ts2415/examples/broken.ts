class Widget {
  private id = 1;
  draw() {}
}

class Button extends Widget { //! TS2415
  private id = 2;
}

class Spacer extends Widget { //! TS2415
  protected override draw() {}
}
