interface Step<Self extends Step<Self>> {
  next(): Self;
}

function skip<S extends Step<S>>(step: S): S {
  return step.next().next();
}
