function withNow<T extends Date>(dates: T[]) {
  return dates.concat([new Date()]); //! TS2769
}
