// The two edits to a Wasm file that Binaryen's tools do not offer.

const SECTION = { export: 7, data: 11, dataCount: 12 } as const;

function readNumber(bytes: Uint8Array, at: number): [value: number, next: number] {
  let value = 0;
  for (let shift = 0; ; shift += 7) {
    const byte = bytes[at++]!;
    value |= (byte & 127) << shift;
    if (byte < 128) return [value, at];
  }
}

function writeNumber(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...writeNumber(value >>> 7)];
}

function mapSections(
  wasm: Uint8Array,
  map: (id: number, body: Uint8Array) => Uint8Array | undefined,
): Buffer {
  const HEADER = 8;
  const parts = [wasm.subarray(0, HEADER)];
  for (let at = HEADER; at < wasm.length;) {
    const id = wasm[at]!;
    const [size, start] = readNumber(wasm, at + 1);
    at = start + size;
    const body = map(id, wasm.subarray(start, at));
    if (body) parts.push(Uint8Array.of(id, ...writeNumber(body.length)), body);
  }
  return Buffer.concat(parts);
}

export function withoutData(wasm: Uint8Array): Buffer {
  return mapSections(wasm, (id, body) =>
    id === SECTION.data || id === SECTION.dataCount ? undefined : body,
  );
}

export function keepExports(wasm: Uint8Array, isWanted: (name: string) => boolean): Buffer {
  return mapSections(wasm, (id, body) => {
    if (id !== SECTION.export) return body;
    const kept: Uint8Array[] = [];
    for (let [, at] = readNumber(body, 0); at < body.length;) {
      const [length, start] = readNumber(body, at);
      // The name, a byte for the kind, and an index.
      const [, end] = readNumber(body, start + length + 1);
      if (isWanted(Buffer.from(body.subarray(start, start + length)).toString()))
        kept.push(body.subarray(at, end));
      at = end;
    }
    return Buffer.concat([Uint8Array.from(writeNumber(kept.length)), ...kept]);
  });
}
