interface Link<T> { next: T }

function third(link: Link<unknown>) {
  return link.next.next; //! TS18046
}
