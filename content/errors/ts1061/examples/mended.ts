enum Direction {
  Up = "up",
  Down = "down",
}
