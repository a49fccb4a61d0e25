type Plan = "free" | "team" | "business";

function seats(plan: Plan): number {
  switch (plan) {
    case "free": return 1;
    case "team": return 10;
    default:
      plan satisfies never; //! TS1360
      throw new Error(`Unknown plan: ${plan}`);
  }
}
