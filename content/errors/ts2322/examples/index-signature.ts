interface Declared { x: number }
type Aliased = { x: number };

function store(declared: Declared, aliased: Aliased) {
  const first: Record<string, number> = declared; //! TS2322
  const second: Record<string, number> = aliased;
}
