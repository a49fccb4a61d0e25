class Peer<Self extends Peer<Self>> {
  peers: Self[] = [];
  link(other: Self) {
    other.peers.push(this); //! TS2345
  }
}

function pad<T>(items: T[]) {
  items.push(0); //! TS2345
}
