export interface PrintJob {
  file: string;
  margin: number;
  firstPage: number;
  lastPage?: number;
}

export class PrintJobBuilder {
  #draft: Partial<PrintJob> = {};

  file(path: string) { this.#draft.file = path; return this; }
  margin(mm: number) { this.#draft.margin = mm; return this; }
  firstPage(n: number) { this.#draft.firstPage = n; return this; }
  lastPage(n: number) { this.#draft.lastPage = n; return this; }

  build(): PrintJob {
    return { ...this.#draft } as PrintJob;
  }
}

console.log(new PrintJobBuilder().file("map.pdf").build());
