type Plan = "free" | "team" | "business";

function seats(plan: Plan): number { //! TS2366
  switch (plan) {
    case "free": return 1;
    case "team": return 10;
  }
}
