enum Planet {
  Earth = { radius: 6371 }, //! TS18033
  Mars = { radius: 3390 }, //! TS18033
}
