function pad(value: string): string;
function pad(value: number): string;
function pad(value: string | number) {
  return String(value).padStart(4);
}

const cell = (value: string | number) => pad(value); //! TS2769
