export interface Media { title: string }
export interface Image extends Media { width: number }
export interface Audio extends Media { bitrate: number }

export class MediaBuilder<M extends Media> {
  constructor(protected media: M) {}
  title(text: string) { this.media.title = text; return this; }
  build(): M { return { ...this.media }; }
}

export class ImageBuilder extends MediaBuilder<Image> {
  constructor() { super({ title: "", width: 800 }); }
  width(n: number) { this.media.width = n; return this; }
}

export class AudioBuilder extends MediaBuilder<Audio> {
  constructor() { super({ title: "", bitrate: 128 }); }
  bitrate(n: number) { this.media.bitrate = n; return this; }
}

export type Kind = "image" | "audio";

const builders = { image: new ImageBuilder(), audio: new AudioBuilder() };

export function upload<K extends Kind>(kind: K) {
  return builders[kind];
}

console.log(upload("image").title("Harbour").width(640).build());
