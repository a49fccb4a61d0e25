class Piece<Self extends Piece<Self>> {
  move(this: Self): Self { return this; }
  play() { this.move(); } //! TS2684
}

class Rook extends Piece<Rook> { readonly kind = "rook" }
class Pawn extends Piece<Rook> { readonly kind = "pawn" }

new Pawn().move(); //! TS2684
