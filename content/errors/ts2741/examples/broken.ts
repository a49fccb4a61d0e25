type Status = "open" | "held" | "closed";

const labels: Record<Status, string> = { //! TS2741
  open: "Open",
  closed: "Closed",
};
