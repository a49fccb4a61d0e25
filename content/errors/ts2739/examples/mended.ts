interface Address { street: string; town: string }

const home: Address = { street: "Mill Lane", town: "Ely" };
