type Span = [start: number, end: Span[0]]; //! TS4110
