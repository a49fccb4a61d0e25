interface Part { inner?: Part }

function depth(part: Part): number {
  return part.inner ? 1 + depth(part.inner) : 1;
}
