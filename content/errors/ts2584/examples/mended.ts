// @lib: es2025, dom
function heading(): string {
  return document.title;
}

console.log(typeof document);
//> undefined
