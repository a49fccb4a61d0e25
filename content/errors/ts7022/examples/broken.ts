function lazy<T>(get: () => T) {
  return { get };
}

const ring = lazy(() => ring); //! TS7022 TS7024
