interface Row { id: number }

interface ImportedRow extends Row { //! TS2430
  id: string;
}
