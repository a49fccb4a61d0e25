class Basket {
  total = 0;
  addAll(prices: number[]) {
    prices.forEach((price) => {
      this.total += price;
    });
  }
}

new Basket().addAll([2, 3]);
