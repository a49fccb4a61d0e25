class Entity {}

const count: Entity = 42;
const word: Entity = "lamp";
const action: Entity = () => {};
const nothing: Entity = null; //! TS2322
