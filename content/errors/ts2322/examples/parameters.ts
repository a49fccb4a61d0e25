interface Mail { to: string }
interface Parcel extends Mail { grams: number }

const weigh = (parcel: Parcel) => parcel.grams;
const price: (mail: Mail) => number = weigh; //! TS2322
