type Plan = "free" | "team" | "business";

function seats(plan: Plan): number {
  switch (plan) {
    case "free": return 1;
    case "team": return 10;
    case "business": return 100;
  }
}
