interface Item { value: number; next?: Item }

function second(item: Item) {
  return item.next?.value;
}
