class Body {
  protected x = 0;
  gapTo(other: Body) {
    return other.x - this.x;
  }
}

class Ball extends Body {}
