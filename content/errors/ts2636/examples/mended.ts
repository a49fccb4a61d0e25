interface Reader<out T> { read: () => T }
interface Writer<in T> { write: (value: T) => void }

interface Channel<in out T> extends Reader<T>, Writer<T> {}
