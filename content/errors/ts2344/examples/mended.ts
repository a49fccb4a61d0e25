interface Ordered<T> { before(other: T): boolean }
interface Range<T extends Ordered<T>> { from: T; to: T }

interface Day extends Ordered<Day> { number: number }
type Holiday = Range<Day>;
type Ranges<T extends Ordered<T>> = Range<T>[];
