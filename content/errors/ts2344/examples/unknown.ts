interface Chain<Self extends Chain<Self>> { next(): Self }

type Wildcard = Chain<unknown>; //! TS2344
interface AnyChain extends Chain<AnyChain> {}
