import { rejects, returns, typeOf } from "checks";
import { Room, Suite, type SuiteBuilder } from "./solution";

typeOf("A Suite gives a SuiteBuilder", (suite: Suite) => suite.toBuilder()).is<SuiteBuilder>();

typeOf("A long chain from a Room builds a Room", (room: Room) =>
  room.toBuilder().beds(1).beds(2).beds(3).build(),
).is<Room>();

rejects("A misspelt method after a setter is rejected", [2339, 2551], (room: Room) => {
  const builder = room.toBuilder().beds(2);
  builder.biuld();
});

returns("The builder starts with the object's values", [{ beds: 3 }, { beds: 4, lounges: 2 }], () => [
  new Room(3).toBuilder().build(),
  new Suite(4, 2).toBuilder().build(),
]);

returns("A suite held as a Room is rebuilt as a Suite", [true, { beds: 5, lounges: 3 }], () => {
  const room: Room = new Suite(2, 3);
  const rebuilt = room.toBuilder().beds(5).build();
  return [rebuilt instanceof Suite, rebuilt];
});

returns("Each builder is new, and the original does not change", [2, 2], () => {
  const room = new Room(2);
  room.toBuilder().beds(6).build();
  return [room.beds, room.toBuilder().build().beds];
});
