export interface Shipment {
  grams: number;
  to: string;
  signed: boolean;
}

type Draft = Partial<Shipment> & { door?: boolean };

class ShipmentBuilder {
  constructor(protected values: Draft) {}

  weight(grams: number) {
    return new ShipmentBuilder({ ...this.values, grams });
  }

  address(to: string) {
    const home = { to, door: true };
    return new ShipmentBuilder({ ...this.values, ...home });
  }

  locker(id: number) {
    const to = `Locker ${id}`;
    return new ShipmentBuilder({ ...this.values, to });
  }

  signed() {
    if (!this.values.door) throw new Error("Nobody can sign");
    return new ShipmentBuilder({ ...this.values, signed: true });
  }

  build(): Shipment {
    const { grams, to, signed = false } = this.values;
    if (grams === undefined || to === undefined) {
      throw new Error("The shipment is incomplete");
    }
    return { grams, to, signed };
  }
}

export function shipment() {
  return new ShipmentBuilder({});
}

console.log(shipment().locker(12).weight(400).build());
