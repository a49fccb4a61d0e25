function wait(light: "red" | "amber" | "green") {
  if (light === "red") return 30;
  if (light === "green") return 0;
  const unhandled: never = light; //! TS2322
}
