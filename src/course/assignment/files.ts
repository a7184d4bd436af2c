import { unzipSync, type UnzipFileInfo } from 'fflate';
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

export interface FileText {
  name: string;
  text: string;
}

const TEXT_NAME = /\.(csv|tsv|txt|md|json|rtf|xml|rels|html?|eml|mbox)$/i;
const ZIP_NAME = /\.(zip|docx|xlsx|pptx|od[tsp])$/i;
/** Folders, and what an operating system leaves in them. */
const CLUTTER = /\/$|(^|\/)(\.|__MACOSX\/|Thumbs\.db$)/;
/** A zip of a course holds a zip for each student, which holds a document. */
const MOST_DEPTH = 3;

/** Word may cut one link into several runs of text, with markup between. */
const withRunsJoined = (xml: string): string =>
  xml.replace(/<\/w:t>(?:<(?!\/w:p>|w:t[ >])[^<>]*>)*<w:t(?: [^<>]*)?>/g, '');

/**
 * The text of a CSV, a saved email, a document or a workbook, or of each file in a zip. A file of another sort has none.
 * Throws if a zip is damaged.
 */
export function textsOfFile(name: string, bytes: Uint8Array): FileText[] {
  let unzippedBytes = 0;

  function isWanted({ name: inner, originalSize }: UnzipFileInfo): boolean {
    const isReadable = TEXT_NAME.test(inner) || ZIP_NAME.test(inner);
    unzippedBytes += isReadable ? originalSize : 0;
    if (unzippedBytes > MOST_FILE_BYTES) throw new NoAnswer('It is too large once unzipped.');
    return isReadable;
  }

  function open(path: string, content: Uint8Array, depth: number): FileText[] {
    if (decoded(content.subarray(0, 4)) !== 'PK\x03\x04')
      return [{ name: path, text: withRunsJoined(decoded(content).replace(BASE64_PART, partText)) }];
    if (depth === MOST_DEPTH) return [{ name: path, text: '' }];
    const names: string[] = [];
    const files = unzipSync(content, { filter: (file) => names.push(file.name) > 0 && isWanted(file) });
    const textsOf = (inner: string): FileText[] => openInner(inner, files[inner] ?? new Uint8Array(), depth + 1);
    const isDocument = names.includes('[Content_Types].xml') || names.includes('mimetype') || !/\.zip$/i.test(path);
    if (!isDocument) return names.filter((inner) => !CLUTTER.test(inner)).flatMap(textsOf);
    const parts = names.flatMap(textsOf).map(({ text }) => text);
    return [{ name: path, text: parts.join(' ') }];
  }

  /** One damaged file must not cost the others in its zip. */
  function openInner(path: string, content: Uint8Array, depth: number): FileText[] {
    try {
      return open(path, content, depth);
    } catch (error) {
      if (error instanceof NoAnswer) throw error;
      return [{ name: path, text: '' }];
    }
  }

  return open(name, bytes, 0);
}

/** A register's export as text. Spreadsheets save UTF-8, UTF-16 with its mark, or Windows' own encoding. */
export function textOfList(bytes: Uint8Array): string {
  const marked = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
