class ListBuilder {
  protected items: string[] = [];
}

console.log(new ListBuilder().items); //! TS2445
//> []
