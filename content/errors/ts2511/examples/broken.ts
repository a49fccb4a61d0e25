abstract class Shape { abstract area(): number }

function make(type: typeof Shape) {
  return new type(); //! TS2511
}
