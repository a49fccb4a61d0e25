import { returns, typeOf } from "checks";
import { FerryTicket, TrainTicket } from "./solution";

typeOf("passenger keeps the TrainTicket", () => new TrainTicket().passenger("Ada")).is<TrainTicket>();

typeOf("passenger keeps the FerryTicket", () => new FerryTicket().passenger("Ada")).is<FerryTicket>();

returns("The chain can go on after passenger", ["Ada, coach C", "Noor, deck 4"], () => [
  new TrainTicket().passenger("Ada").coach("C").build(),
  new FerryTicket().passenger("Noor").deck(4).build(),
]);

returns("The copy keeps what was set before", ["Ada, coach F", "Noor, deck 3"], () => [
  new TrainTicket().coach("F").passenger("Ada").build(),
  new FerryTicket().deck(3).passenger("Noor").build(),
]);

returns("The original does not change", ["Ada, coach A", "Ada, deck 1"], () => {
  const train = new TrainTicket("Ada");
  const ferry = new FerryTicket("Ada");
  train.passenger("Noor");
  ferry.passenger("Noor");
  return [train.build(), ferry.build()];
});
