interface Seat { row: number }
function book(seat: Seat) {}

function demo(table: { legs: number }, chosen?: Seat) {
  book(12); //! TS2345
  book(table); //! TS2345
  book(chosen); //! TS2345
}
