function state<T>(label: string, next: () => T) {
  return { label, next };
}

interface State { label: string; next: () => State }
const idle = state("idle", (): State => idle);
