type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number };

function width(shape: Shape) {
  if (shape.kind === "square") return shape.side;
  return shape.radius * 2;
}

const side = (shape: Shape) => shape.side; //! TS2339
