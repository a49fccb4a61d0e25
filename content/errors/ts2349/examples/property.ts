const count = (names: Set<string>) => names.size(); //! TS2349
