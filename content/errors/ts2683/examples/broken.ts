class Basket {
  total = 0;
  addAll(prices: number[]) {
    prices.forEach(function (price) {
      this.total += price; //! TS2683
    });
  }
}

new Basket().addAll([2, 3]);
//> Uncaught TypeError: Cannot read properties of undefined (reading 'total')
