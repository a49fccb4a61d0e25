import { allow, rejects, returns, throws } from "checks";
import { Bus, CardPayment, Payment, Refund } from "./solution";

allow({ cast: 1 });

returns("Each handler gets its own kind of event", [250, "damaged"], () => {
  const seen: (number | string)[] = [];
  const bus = new Bus();
  bus.on(Payment, (payment) => { seen.push(payment.pence); });
  bus.on(Refund, (refund) => { seen.push(refund.reason); });
  bus.emit(new Payment(250));
  bus.emit(new Refund("damaged"));
  return seen;
});

rejects("A handler for another class is refused", [2345, 2769], (bus: Bus) => bus.on(Payment, (refund: Refund) => {}));

rejects("A handler that needs a subclass is refused", [2345, 2769], (bus: Bus) => bus.on(Payment, (card: CardPayment) => {}));

returns("A subclass reaches its parents' handlers, in order of subscription", ["first", "second", "third"], () => {
  class Contactless extends CardPayment {}
  const seen: string[] = [];
  const bus = new Bus();
  bus.on(Payment, () => { seen.push("first"); });
  bus.on(CardPayment, () => { seen.push("second"); });
  bus.on(Payment, () => { seen.push("third"); });
  bus.emit(new Contactless(900));
  return seen;
});

throws("An event with no handler is an error", "Nobody listens for Refund", () => {
  const bus = new Bus();
  bus.on(Payment, () => {});
  bus.emit(new Refund("late"));
});

throws("A parent does not reach a subclass's handler", "Nobody listens for Payment", () => {
  const bus = new Bus();
  bus.on(CardPayment, () => {});
  bus.emit(new Payment(100));
});
