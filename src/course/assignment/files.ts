import { unzipSync } from 'fflate';
import { NoAnswer } from '../../calc/limits';
import { fromBase64 } from './packing';

export const MOST_FILE_BYTES = 30_000_000;

/** The body of a part of a saved email, where its header says that it is in base64. */
const BASE64_PART = /(content-transfer-encoding: *base64[^]{0,1000}?\r?\n\r?\n)([a-z\d+/=\r\n]+)/gi;

/** A hand-in is plain ASCII. So once the zeros of UTF-16 are dropped, any encoding will do, and so will any separator. */
const decoded = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).replaceAll('\0', '');

function partText(whole: string, header: string, body: string): string {
  try {
    const text = decoded(fromBase64(body.split(/\r?\n\r?\n/)[0] ?? ''));
    // A picture's bytes could pass for the start of a hand-in.
    return header + (text.includes('results') ? text : '');
  } catch {
    return whole;
  }
}

function unzipped(bytes: Uint8Array): Uint8Array[] {
  let total = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isText = /\.(csv|tsv|txt|xml|rels|html?|eml|mbox)$/i.test(name);
      total += isText ? originalSize : 0;
      if (total > MOST_FILE_BYTES) throw new NoAnswer('It is too large once unzipped.');
      return isText;
    },
  });
  return Object.values(files);
}

/** The text of a CSV, a saved email, or a zip such as a form's download or a workbook. Throws if a zip is damaged. */
export function textOfFile(bytes: Uint8Array): string {
  const isZip = decoded(bytes.subarray(0, 4)) === 'PK\x03\x04';
  return (isZip ? unzipped(bytes) : [bytes]).map((each) => decoded(each).replace(BASE64_PART, partText)).join(' ');
}
