const names = ["photos", "music", "maps"];

const first = names.find((name) => name.startsWith("m"));
//    ^?
console.log(first);
//> music
