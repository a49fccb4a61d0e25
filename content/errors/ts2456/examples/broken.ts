type Settings = Record<string, string | Settings>; //! TS2456
