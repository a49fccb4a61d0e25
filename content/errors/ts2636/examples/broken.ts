interface Channel<out T> { //! TS2636
  read: () => T;
  write: (value: T) => void;
}
