function pad(value: string | number) {
  return String(value).padStart(4);
}

const cell = (value: string | number) => pad(value);
