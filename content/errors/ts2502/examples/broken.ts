const theme: Readonly<typeof theme> = { ink: "black" }; //! TS2502
