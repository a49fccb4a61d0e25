type Messages = Record<string, string | Messages>; //! TS2456

const english: Messages = {
  title: "Your basket",
  errors: { card: { expired: 404 } },
};
