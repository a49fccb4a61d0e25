type Frozen<T> = T extends object
  ? { readonly [K in keyof T]: Frozen<T[K]> }
  : T;

function stop(timer: Frozen<{ cancel(): void }>) {
  timer.cancel(); //! TS2349
}
