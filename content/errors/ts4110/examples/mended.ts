type Offset = number;
type Span = [start: Offset, end: Offset, inner?: Span];

const span: Span = [0, 10, [2, 4]];
