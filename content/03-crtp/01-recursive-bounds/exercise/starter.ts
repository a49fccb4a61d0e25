interface Mergeable {
  merge(other: Mergeable): Mergeable;
}

export class Hits implements Mergeable {
  constructor(readonly count: number) {}
  merge(other: Hits): Hits {
    return new Hits(this.count + other.count);
  }
}

export class Visitors implements Mergeable {
  constructor(readonly names: string[]) {}
  merge(other: Visitors): Visitors {
    const names = new Set([...this.names, ...other.names]);
    return new Visitors([...names]);
  }
}

export function mergeAll(
  reports: Mergeable[],
): Mergeable | undefined {
  if (reports.length === 0) return undefined;
  return reports.reduce((all, next) => all.merge(next));
}

console.log(mergeAll([new Hits(2), new Hits(5)])?.count);
