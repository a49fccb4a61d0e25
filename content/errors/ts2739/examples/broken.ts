interface Address { street: string; town: string }

const home: Address = {}; //! TS2739
home.street = "Mill Lane";
home.town = "Ely";
