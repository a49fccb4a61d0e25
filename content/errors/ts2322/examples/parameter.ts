function origin<P extends { x: number }>(): P {
  return { x: 0 }; //! TS2322
}

function blank<T>(): T {
  return ""; //! TS2322
}
