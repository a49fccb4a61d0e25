class Project {
  constructor(name: string, owner: string) {} //! TS2392
  constructor(name: string, licence: string) {} //! TS2392
}
//> Uncaught SyntaxError: A class may only have one constructor
