// Counts the reader's timers, since a run lasts until the last has fired.

type Callback = (...values: unknown[]) => void;

export function trackTimers(onProgress: () => void): { isIdle(): boolean } {
  const { setTimeout: once, setInterval: repeatedly, clearTimeout: cancel } = globalThis;
  const pending = new Map<number, ReturnType<typeof setTimeout>>();
  let lastId = 0;

  const scheduler =
    (repeats: boolean) =>
    (callback: Callback, milliseconds?: number, ...values: unknown[]): number => {
      const id = ++lastId;
      const fire = (): void => {
        if (!repeats) pending.delete(id);
        onProgress();
        callback(...values);
      };
      pending.set(id, repeats ? repeatedly(fire, milliseconds) : once(fire, milliseconds));
      return id;
    };

  function clear(id: number): void {
    cancel(pending.get(id));
    if (pending.delete(id) && pending.size === 0) onProgress();
  }

  Object.assign(globalThis, {
    setTimeout: scheduler(false),
    setInterval: scheduler(true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return { isIdle: () => pending.size === 0 };
}
