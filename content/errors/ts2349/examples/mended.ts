type Frozen<T> = T extends (...args: never) => unknown
  ? T
  : { readonly [K in keyof T]: Frozen<T[K]> };

function stop(timer: Frozen<{ cancel(): void }>) {
  timer.cancel();
}
