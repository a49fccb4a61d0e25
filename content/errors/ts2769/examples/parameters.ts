const ids = ["a7", 12];
const isShort = (id: string) => id.length < 3;

ids.filter(isShort); //! TS2769
