type Messages = { [key: string]: string | Messages };

interface Catalogue extends Record<string, string | Catalogue> {}

const english: Messages = {
  title: "Your basket",
  errors: { card: { expired: 404 } }, //! TS2322
};

const same: Catalogue = english;
