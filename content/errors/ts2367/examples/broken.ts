enum Size { Small, Large }
enum Speed { Slow, Fast }

function isLarge(size: Size) {
  return size === Speed.Fast; //! TS2367
}
