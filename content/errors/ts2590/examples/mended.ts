type Zip = `${number}`;

function isZip(text: string): text is Zip {
  return /^[1-9]\d{4}$/.test(text);
}
