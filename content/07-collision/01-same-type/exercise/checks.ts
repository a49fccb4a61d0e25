import { rejects, returns } from "checks";
import { countClashes, Room, Seats } from "./solution";

returns("Rooms are counted", 2, () =>
  countClashes([new Room({ from: 9, to: 11 }), new Room({ from: 10, to: 13 }), new Room({ from: 12, to: 14 })]),
);

returns("Seats are counted", 1, () => countClashes([new Seats(["A1", "A2"]), new Seats(["B1"]), new Seats(["A2"])]));

returns("A new kind of booking is counted", 3, () => {
  class Car {
    constructor(readonly plate: string) {}
    clashesWith(other: Car) { return this.plate === other.plate; }
  }
  return countClashes([new Car("X1"), new Car("X1"), new Car("X1")]);
});

rejects("Rooms and seats cannot be mixed", [2322, 2345, 2739, 2741, 2769], (room: Room, seats: Seats) =>
  countClashes([room, seats]),
);

rejects("A list that is already mixed is refused", [2345, 2769], (mixed: (Room | Seats)[]) => countClashes(mixed));
