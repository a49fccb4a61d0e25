interface Step<Self extends Step<Self>> {
  next(): Self;
}

function skip(step: Step) { //! TS2314
  return step.next().next();
}
