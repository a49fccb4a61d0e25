type Tree<T> = T & { children: Tree<T>[] };

const menu: Tree<{ label: string }> = {
  label: "File",
  children: [{ label: "Open", children: [] }],
};
