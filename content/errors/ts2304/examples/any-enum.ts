type Flags<E extends Enum<E>> = Set<E>; //! TS2304
