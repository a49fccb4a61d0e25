class Dict extends Map<string, Dict | null> {}

function countFiles(folder: Dict): number {
  let count = 0;
  for (const entry of folder.values()) {
    count += entry === null ? 1 : countFiles(entry);
  }
  return count;
}

const root = new Dict();
root.set("readme.txt", null);
console.log(countFiles(root));

root.set("shortcut", root);
console.log(countFiles(root));
//> 1
//> Uncaught RangeError: Maximum call stack size exceeded
