class Coin {
  static readonly Penny = new Coin(1);
  private constructor(readonly pence: number) {}
}

const coin = new Coin(3); //! TS2673
