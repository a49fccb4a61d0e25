class Store {
  find(id: number): string | undefined { return undefined; }
}

class Cache extends Store {
  override find(id: number): string { return "none"; }
}
