class Shape extends Circle {} //! TS2506 TS2449
class Circle extends Shape {} //! TS2506
//> Uncaught ReferenceError: Cannot access 'Circle' before initialization
