function lazy<T>(get: () => T) {
  return { get };
}

interface Ring { get: () => Ring }
const ring: Ring = lazy(() => ring);
