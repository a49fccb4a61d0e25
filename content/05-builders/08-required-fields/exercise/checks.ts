import { rejects, returns, typeOf } from "checks";
import { type Shipment, shipment } from "./solution";

typeOf("A complete chain builds a Shipment", () => shipment().weight(1).locker(1).build()).is<Shipment>();

rejects("A shipment with no weight cannot be built", [2684, 2339, 2349, 2551, 2554, 2722, 2769], () => {
  const builder = shipment().address("4 Mill Lane").signed();
  builder.build();
});

rejects("A shipment with no destination cannot be built", [2684, 2339, 2349, 2551, 2554, 2722, 2769], () => {
  const builder = shipment().weight(400);
  builder.build();
});

rejects("signed cannot come before the address", [2684, 2339, 2349, 2551, 2554, 2722, 2769], () => {
  const builder = shipment().weight(400);
  builder.signed();
});

rejects("A locker cannot sign", [2684, 2339, 2349, 2551, 2554, 2722, 2769], () => {
  const builder = shipment().weight(400).locker(12);
  builder.signed();
});

returns("A locker is a destination", { grams: 250, to: "Locker 7", signed: false }, () =>
  shipment().locker(7).weight(250).build(),
);

returns("An address needs no signature", { grams: 80, to: "9 Quay Street", signed: false }, () =>
  shipment().weight(80).address("9 Quay Street").build(),
);

returns("signed remembers what was set before it", { grams: 900, to: "4 Mill Lane", signed: true }, () =>
  shipment().weight(900).address("4 Mill Lane").signed().build(),
);

returns("The weight can come after signed", { grams: 30, to: "4 Mill Lane", signed: true }, () =>
  shipment().address("4 Mill Lane").signed().weight(30).build(),
);

returns("A setter leaves its builder unchanged", { grams: 10, to: "4 Mill Lane", signed: false }, () => {
  const builder = shipment().weight(10).address("4 Mill Lane");
  builder.signed();
  return builder.build();
});
