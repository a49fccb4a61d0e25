type Tree<out T> = { leaf: T } | { children: Tree<T>[] }; //! TS2637
