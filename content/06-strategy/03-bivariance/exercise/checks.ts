import { compiles, rejects, returns } from "checks";
import { type Channel, channels, type Contact, Email, ifMobile, type Mobile, Sms } from "./solution";

rejects("Sms is not a channel for every contact", 2322, () => {
  const channel: Channel<Contact> = new Sms();
});

rejects("A cost that needs a phone is refused", 2322, () => {
  const channel: Channel<Contact> = { cost(to: Mobile) { return 1; }, send(to: Contact) { return "sent"; } };
});

rejects("A send that needs a phone is refused", 2322, () => {
  const channel: Channel<Contact> = { cost(to: Contact) { return 1; }, send(to: Mobile) { return "sent"; } };
});

compiles("A channel for every contact still serves mobiles", (wide: Channel<Contact>) => {
  const channels: Channel<Mobile>[] = [wide, new Email(), new Sms()];
});

returns("ifMobile defers to the channel that it is given", [7, "rang 555"], () => {
  class Call {
    private tariff = { price: 7, verb: "rang" };
    cost(to: Mobile) { return this.tariff.price; }
    send(to: Mobile) { return `${this.tariff.verb} ${to.phone.digits}`; }
  }
  const ben: Mobile = { email: "ben@example.com", phone: { digits: "555" } };
  const channel: Channel<Contact> = ifMobile(new Call());
  return [channel.cost(ben), channel.send(ben)];
});

returns("A contact with no phone is mailed, and the text is skipped", [[1, "mailed ada@example.com"], [0, "skipped"]], () => {
  const ada: Contact = { email: "ada@example.com" };
  return channels.map((channel) => [channel.cost(ada), channel.send(ada)]);
});

returns("A contact with a phone gets both", ["mailed ben@example.com", "texted 555"], () => {
  const ben: Mobile = { email: "ben@example.com", phone: { digits: "555" } };
  return channels.map((channel) => channel.send(ben));
});
