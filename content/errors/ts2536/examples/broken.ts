type At<T, Path> = Path extends `${infer Head}.${string}`
  ? T[Head] //! TS2536
  : never;
