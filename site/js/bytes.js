// Base64 and compression.

/** @param {string} text @returns {Uint8Array<ArrayBuffer>} */
export function fromBase64(text) {
  if ("fromBase64" in Uint8Array) return /** @type {any} */ (Uint8Array).fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** @param {ArrayBuffer} buffer */
export function toBase64(buffer) {
  const bytes = new Uint8Array(buffer);
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
}

/**
 * Reads a stream to its end.
 * @param {ReadableStream<Uint8Array>} stream
 * @param {(size: number) => void} [onGrowth] Told the size so far. It may throw, to stop.
 */
export async function drain(stream, onGrowth) {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    size += read.value.length;
    onGrowth?.(size);
  }
  const whole = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}

/**
 * @param {Uint8Array[]} pieces
 * @param {CompressionStream | DecompressionStream} transform
 * @param {number} [limit] The most bytes to accept from it.
 */
export function through(pieces, transform, limit = Infinity) {
  // Small slices keep each step short, and let the limit stop an absurd expansion early.
  const slice = 65_536;
  const source = new ReadableStream({
    start(controller) {
      for (const piece of pieces) {
        for (let at = 0; at < piece.length; at += slice) controller.enqueue(piece.subarray(at, at + slice));
      }
      controller.close();
    },
  });
  return drain(source.pipeThrough(transform), (size) => {
    if (size > limit) throw new RangeError("Too large");
  });
}

/**
 * For the build's own files, whose size needs no limit. Each piece is unzipped while the next is coming.
 * @param {Array<Uint8Array | Promise<Uint8Array>>} pieces
 */
export function gunzip(pieces) {
  const left = [...pieces];
  const source = new ReadableStream({
    async pull(controller) {
      const piece = await left.shift();
      if (piece) controller.enqueue(piece);
      else controller.close();
    },
  });
  return drain(source.pipeThrough(new DecompressionStream("gzip")));
}
