export interface Shipment {
  grams: number;
  to: string;
  signed: boolean;
}

type Ready = { grams: number; signed?: boolean } & ({ street: string } | { locker: number });

class Builder<S> {
  constructor(protected state: S) {}

  weight(grams: number): Builder<S & { grams: number }> {
    return new Builder({ ...this.state, grams });
  }

  address(street: string): Builder<S & { street: string }> {
    return new Builder({ ...this.state, street });
  }

  locker(locker: number): Builder<S & { locker: number }> {
    return new Builder({ ...this.state, locker });
  }

  signed<D extends { street: string }>(this: Builder<D>): Builder<D & { signed: boolean }> {
    return new Builder({ ...this.state, signed: true });
  }

  build(this: Builder<Ready>): Shipment {
    const { state } = this;
    const to = "street" in state ? state.street : `Locker ${state.locker}`;
    return { grams: state.grams, to, signed: state.signed ?? false };
  }
}

export const shipment = () => new Builder({});
