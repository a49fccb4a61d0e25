function each(visit: (id: string | number) => void) {}

each((id: string) => id.trim()); //! TS2345
