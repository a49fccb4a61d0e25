function port(): number {
  return Number(process.env.PORT ?? 8080); //! TS2591
}
