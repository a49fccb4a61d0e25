type Plan = "free" | "team";
type Seat = "free" | "taken";

function bill(plan: Plan) {
  return plan === "free" ? 0 : 40;
}

function check(seat: Seat) {
  bill(seat); //! TS2345
  if (seat !== "taken") bill(seat);
}
