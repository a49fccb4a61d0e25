class Store {
  find(id: number): string { return "none"; }
}

class Cache extends Store {
  override find(id: number): string | undefined { //! TS2416
    return undefined;
  }
}
