function sign(side: "left" | "right") {
  if (side === "left") return -1;
  side satisfies never; //! TS1360
}
