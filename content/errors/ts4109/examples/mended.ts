type Entry = string | Outline;
type Outline = Array<Entry>;

const outline: Outline = ["Preface", ["Thanks"]];
