function holder<V>() {
  return class { items: V[] = [] };
}

class Stack<T> extends holder<T>() {} //! TS2562
