import type { SourceFile } from '../../model/workspace.ts';

const SAMPLE_BYTES = 1024;

export interface DecodedFile extends SourceFile {
  /** The code page that was taken, when nothing named one. */
  readonly guessedEncoding?: string;
}

/** Turns a file's bytes into text, going by its byte-order mark, its content, and the encoding that it declares. */
export function decodeFile(path: string, bytes: Uint8Array): DecodedFile {
  const text =
    decodeWide(bytes) ??
    // Bytes in another encoding are next to never valid UTF-8, whereas declarations often outlive a conversion.
    tryDecode(bytes, 'utf-8') ??
    decodeDeclared(bytes);
  if (text === undefined) return { path, ...decodeLegacy(bytes) };
  return { path, text: text.replace(/^\uFEFF+/, '') };
}

function decode(bytes: Uint8Array, label: string, fatal = false): string {
  const decoder = new TextDecoder(label, { fatal });
  // Unless it streams, Node takes Windows-1252 for Latin-1.
  return label === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Undefined if the encoding is unknown or the bytes do not fit it. */
function tryDecode(bytes: Uint8Array, label: string): string | undefined {
  try {
    return decode(bytes, label, true);
  } catch {
    return undefined;
  }
}

function decodeWide(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  if (startsWith(0xff, 0xfe)) return decode(bytes, 'utf-16le');
  if (startsWith(0xfe, 0xff)) return decode(bytes, 'utf-16be');

  // With no mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 8) return decode(bytes, 'utf-16le');
  if (even > sample.length / 4 && odd < even / 8) return decode(bytes, 'utf-16be');
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, at) => {
    const point = view.getUint32(at * 4, littleEndian);
    return point > 0x10ffff ? '\uFFFD' : String.fromCodePoint(point);
  }).join('');
}

function decodeDeclared(bytes: Uint8Array): string | undefined {
  const head = decode(bytes.subarray(0, 8 * SAMPLE_BYTES), 'windows-1252');
  const label = /<\?xml\s[^>]{0,100}?encoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  return label && !/^(utf|ucs|us-ascii)/i.test(label) ? tryDecode(bytes, label) : undefined;
}

/** Nothing says which code page this is. Shift JIS shows in its kana, and GBK in its runs of high bytes. */
function decodeLegacy(bytes: Uint8Array): Omit<DecodedFile, 'path'> {
  const western = { text: decode(bytes, 'windows-1252'), guessedEncoding: 'Windows-1252' };
  const japanese = tryDecode(bytes, 'shift_jis');
  if (japanese && /[\u3041-\u30FF]{2}/.test(japanese)) return { text: japanese, guessedEncoding: 'Shift JIS' };

  let [high, paired] = [0, 0];
  bytes.forEach((byte, at) => {
    if (byte < 0x80) return;
    high++;
    if ((bytes[at - 1] ?? 0) >= 0x80 || (bytes[at + 1] ?? 0) >= 0x80) paired++;
  });
  if (paired < high * 0.7) return western;

  const damaged = decode(bytes, 'utf-8');
  const faults = damaged.split('\uFFFD').length - 1;
  if (faults < high / 10) return { text: damaged.replace(/^\uFEFF+/, ''), guessedEncoding: 'UTF-8 with damaged bytes' };
  const chinese = tryDecode(bytes, 'gb18030');
  return chinese === undefined ? western : { text: chinese, guessedEncoding: 'GBK' };
}
