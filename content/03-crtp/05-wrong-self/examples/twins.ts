abstract class Message<E extends Message<E>> {
  abstract self(): E & this;
}

class Email extends Message<Email> {
  self() { return this; }
  send() { return "by email"; }
}

class Sms extends Message<Email> {
  self() { return this; }
  send() { return "by text"; }
}

const email: Email = new Sms().self();
console.log(email.send());
//> by text
