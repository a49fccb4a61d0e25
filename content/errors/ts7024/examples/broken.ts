function state<T>(label: string, next: () => T) {
  return { label, next };
}

const idle = state("idle", () => idle); //! TS7022 TS7024
