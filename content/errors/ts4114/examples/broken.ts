// @noImplicitOverride: true
class Cursor {
  reset(): this { return this; }
}

class Pager extends Cursor {
  reset(): this { return this; } //! TS4114
}
