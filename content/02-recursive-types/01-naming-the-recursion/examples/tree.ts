interface Tree<T> {
  value: T;
  children: Tree<T>[];
}

function values<T>(tree: Tree<T>): T[] {
  return [tree.value, ...tree.children.flatMap(values)];
}

const apples = { value: "apples", children: [] };
const fruit = { value: "fruit", children: [apples] };
console.log(values({ value: "food", children: [fruit] }));
//> [ 'food', 'fruit', 'apples' ]
