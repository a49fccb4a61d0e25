class Query {
  private clauses: string[] = [];

  protected where(clause: string): this {
    this.clauses.push(clause);
    return this;
  }
}

class UserQuery extends Query {
  active(): this { return this.where("active"); }
}
