class Widget {
  #id = 1;
  draw() {}
}

class Button extends Widget {
  #id = 2;
}

class Spacer extends Widget {
  override draw() {}
}
