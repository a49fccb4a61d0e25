class Query {
  private clauses: string[] = [];
}

class UserQuery extends Query {
  active(): this {
    this.clauses.push("active"); //! TS2341
    return this;
  }
}
