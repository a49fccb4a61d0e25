interface Link<T> { next: T }

function third<T extends Link<T>>(link: T) {
  return link.next.next;
}
