// @noImplicitOverride: true
class Cursor {
  reset(): this { return this; }
}

class Pager extends Cursor {
  override reset(): this { return super.reset(); }
}
