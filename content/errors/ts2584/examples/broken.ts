function heading(): string {
  return document.title; //! TS2584
}
