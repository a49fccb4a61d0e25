const prices = { small: 2, large: 3 };

function priceOf(size: string) {
  return prices[size]; //! TS7053
}
