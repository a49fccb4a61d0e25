// @filename: setup.ts
console.log("ready");

// @filename: main.ts
import "./setup";
//> ready
