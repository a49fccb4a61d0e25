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
    const job = { margin: 10, firstPage: 1, ...this.#draft };
    if (!job.file) throw new TypeError("This job needs a file.");
    if ((job.lastPage ?? Infinity) < job.firstPage) throw new RangeError("Pages out of order.");
    return { ...job, file: job.file };
  }
}

console.log(new PrintJobBuilder().file("map.pdf").build());
