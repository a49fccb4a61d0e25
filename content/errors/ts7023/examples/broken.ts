interface Part { inner?: Part }

function depth(part: Part) { //! TS7023
  return part.inner ? 1 + depth(part.inner) : 1;
}
