enum Direction {
  Up = "up",
  Down, //! TS1061
}
