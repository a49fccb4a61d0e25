// The document inside the sandboxed frame. It only starts and ends workers; the reader's code runs in those.

/** A srcdoc frame inherits the page's policy, which therefore lists this script's hash. */
export const FRAME_SCRIPT = `
const workers = new Map();
let runtimeUrl;
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  if (data.runtime) runtimeUrl = URL.createObjectURL(new Blob([data.runtime], { type: "text/javascript" }));
  if (data.start) {
    const worker = new Worker(runtimeUrl);
    worker.postMessage(null, ports);
    workers.set(data.start, worker);
  }
  if (data.end) {
    workers.get(data.end)?.terminate();
    workers.delete(data.end);
  }
};`;

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

export const FRAME_DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
