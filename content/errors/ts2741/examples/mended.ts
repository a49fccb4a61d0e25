type Status = "open" | "held" | "closed";

const labels: Record<Status, string> = {
  open: "Open",
  held: "On hold",
  closed: "Closed",
};
