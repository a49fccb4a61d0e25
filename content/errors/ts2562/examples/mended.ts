function holder() {
  return class<V> { items: V[] = [] };
}

class Stack<T> extends holder()<T> {}

const items = new Stack<string>().items;
//    ^?
