class Dict extends Map<string, Dict | null> {}

const holiday = new Dict();
holiday.set("beach.png", null);
const photos = new Dict();
photos.set("holiday", holiday);
const root = new Dict();
root.set("photos", photos);

const found = root.get("photos")?.get("holiday");
//    ^?
console.log(found?.size);
//> 1
