interface Seat { row: number }
function book(seat: Seat) {}

function demo(chosen?: Seat) {
  book({ row: 12 });
  if (chosen) book(chosen);
}
