type Side = "left" | "right";

const signs = { left: -1 } satisfies Record<Side, number>; //! TS1360
const start = "top" satisfies Side; //! TS1360
