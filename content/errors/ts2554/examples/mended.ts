class Account {
  constructor(readonly owner: string) {}
}

class Savings extends Account {}

const savings = new Savings("Ada");
