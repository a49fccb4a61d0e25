const prices = { small: 2, large: 3 };

function priceOf(size: keyof typeof prices) {
  return prices[size];
}
