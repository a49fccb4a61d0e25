type Class<T> = new (...args: never[]) => T;

export class Payment {
  constructor(readonly pence: number) {}
}
export class CardPayment extends Payment {
  readonly network = "Visa";
}
export class Refund {
  constructor(readonly reason: string) {}
}

export class Bus {
  #handlers = new Map<Function, ((event: object) => void)[]>();

  on(type: Class<object>, handler: (event: object) => void) {
    const others = this.#handlers.get(type) ?? [];
    this.#handlers.set(type, [...others, handler]);
  }

  emit(event: object) {
    const handlers = this.#handlers.get(event.constructor) ?? [];
    for (const handler of handlers) handler(event);
  }
}

const bus = new Bus();
bus.on(Payment, (payment) => console.log(payment.pence));
bus.emit(new Payment(250));
bus.emit(new CardPayment(900));
