import "reflect-metadata"; //! TS2882
//> Uncaught Error: Cannot import "reflect-metadata". Only this project's files can be imported, not npm packages.
