class Machine<State extends object> {
  constructor(protected state: State) {}

  snapshot(): State {
    return { ...this.state };
  }
}
