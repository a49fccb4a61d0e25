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
  private entries: { type: Function; handler: (event: object) => void }[] = [];

  on<E extends object>(type: Class<E>, handler: (event: NoInfer<E>) => void) {
    this.entries.push({ type, handler: (event) => handler(event as E) });
  }

  emit(event: object) {
    const matching = this.entries.filter(({ type }) => event instanceof type);
    if (matching.length === 0) throw new Error("Nobody listens for " + event.constructor.name);
    for (const { handler } of matching) handler(event);
  }
}

const bus = new Bus();
bus.on(Payment, (payment) => console.log(payment.pence));
bus.emit(new Payment(250));
bus.emit(new CardPayment(900));
