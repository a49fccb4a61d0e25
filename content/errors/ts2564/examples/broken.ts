class TicketBuilder {
  private title: string; //! TS2564

  titled(title: string): this {
    this.title = title;
    return this;
  }
}
