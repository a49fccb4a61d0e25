class TicketBuilder {
  private title?: string;

  titled(title: string): this {
    this.title = title;
    return this;
  }

  build() {
    return { title: this.title ?? "Untitled" };
  }
}
