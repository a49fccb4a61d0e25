type Side = "left" | "right";

const signs = {
  left: -1,
  right: 1,
} satisfies Record<Side, number>;
const start = "left" satisfies Side;
