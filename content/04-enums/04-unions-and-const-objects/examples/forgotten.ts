type Plan = "free" | "team" | "business";

function seats(plan: Plan): number {
  switch (plan) {
    case "team": return 10;
    default: return 1;
  }
}

console.log(seats("business"));
seats("taem"); //! TS2345
//> 1
