interface Row<Id> { id: Id }

interface ImportedRow extends Row<string> {
  source: string;
}
