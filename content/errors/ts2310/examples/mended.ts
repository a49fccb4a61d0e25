interface Versioned<T> {
  previous?: T;
}

interface Draft extends Versioned<Draft> {
  title: string;
}
