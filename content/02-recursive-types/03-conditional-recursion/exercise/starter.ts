export type Sent<T> = {
  [K in keyof T]: T[K] extends Date ? string : T[K];
};

interface Parcel {
  weight: number;
  posted: Date;
  scans: { depot: string; at: Date }[];
}

const received: Sent<Parcel> = {
  weight: 2,
  posted: "2025-03-01",
  scans: [{ depot: "Leeds", at: "2025-03-02" }],
};
