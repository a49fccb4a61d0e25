class ListBuilder {
  protected items: string[] = [];
  build() { return [...this.items]; }
}

console.log(new ListBuilder().build());
//> []
