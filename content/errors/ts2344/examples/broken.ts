interface Ordered<T> { before(other: T): boolean }
interface Range<T extends Ordered<T>> { from: T; to: T }

interface Day { number: number }
type Holiday = Range<Day>; //! TS2344
type Ranges<T> = Range<T>[]; //! TS2344
