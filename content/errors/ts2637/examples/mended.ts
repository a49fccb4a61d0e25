interface Leaf<out T> { leaf: T }
interface Branch<out T> { children: Tree<T>[] }

type Tree<T> = Leaf<T> | Branch<T>;
