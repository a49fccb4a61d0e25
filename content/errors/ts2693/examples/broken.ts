function firstOf<T>(items: unknown[]) {
  return items.find((item) => item instanceof T); //! TS2693
}
