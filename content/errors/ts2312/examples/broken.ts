interface Tree<T> extends T { //! TS2312
  children: Tree<T>[];
}
