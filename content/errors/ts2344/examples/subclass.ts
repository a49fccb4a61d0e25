interface Copyable<Self> { copy(): Self }
type History<T extends Copyable<T>> = T[];

interface Note extends Copyable<Note> { text: string }
interface Memo extends Note { to: string }

type Memos = History<Memo>; //! TS2344
