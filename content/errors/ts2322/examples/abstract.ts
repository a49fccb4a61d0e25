abstract class Shape {}

const toBuild: new () => Shape = Shape; //! TS2322
const toTest: abstract new () => Shape = Shape;
