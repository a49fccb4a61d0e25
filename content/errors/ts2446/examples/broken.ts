class Body { protected x = 0 }

class Ball extends Body {
  gapTo(other: Body) {
    return other.x - this.x; //! TS2446
  }
}
