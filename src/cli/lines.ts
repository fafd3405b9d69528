/**
 * The lines of a text as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark, or
 * Windows-1252; with LF, CRLF or CR. One line is held at a time.
 */
import { InvalidInputError, LimitError } from "../index.ts";

/** In bytes, and far past the limit on the length of a formula. */
const LONGEST_LINE = 4_000_000;
/** Ends a line that was cut. No formula may hold it, so what is left cannot pass for another problem. */
const CUT = "?";

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII characters. */
function detectEncoding(head: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  const start = head.subarray(0, 4).toString("hex");
  if (/^(1f8b|504b0304|25504446|d0cf11e0|fffe0000|0000)/.test(start)) {
    const message = "The input is not plain text in UTF-8, UTF-16 or Windows-1252. Unpack or convert it first.";
    throw new InvalidInputError("encoding", message);
  }
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const zero = head.subarray(0, 4).indexOf(0);
  return zero < 0 ? "utf-8" : zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

/** The same text in an encoding in which ASCII is itself. */
async function* asciiCompatible(chunks: Chunks): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  let convert: ((chunk: Buffer) => Buffer) | undefined;
  for await (const chunk of chunks) {
    if (convert) yield convert(chunk);
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      const encoding = detectEncoding(head);
      const decoder = new TextDecoder(encoding);
      convert = (bytes) => (encoding === "utf-8" ? bytes : Buffer.from(decoder.decode(bytes, { stream: true })));
      yield convert(head);
    }
  }
  if (!convert) yield head;
}

function decodeLine(bytes: Buffer): string {
  const text = bytes.toString();
  const isUtf8 = !text.includes("\ufffd") || Buffer.from(text).equals(bytes);
  // Some versions of Node take Windows-1252 for Latin-1 unless they stream, and lose its dashes.
  return (isUtf8 ? text : new TextDecoder("windows-1252").decode(bytes, { stream: true })).replace(/^\ufeff/, "");
}

export async function* readLines(chunks: Chunks): AsyncGenerator<string> {
  let line = "";
  let endedInReturn = false;
  const decode = (bytes: string): string =>
    decodeLine(Buffer.from(bytes, "latin1")) + (bytes.length >= LONGEST_LINE ? CUT : "");
  for await (const chunk of asciiCompatible(chunks)) {
    if (chunk.length === 0) continue;
    const bytes: string = chunk.toString("latin1", endedInReturn && chunk[0] === 0x0a ? 1 : 0);
    endedInReturn = bytes.endsWith("\r");
    for (const [i, part] of bytes.split(/\r\n|\n|\r/).entries()) {
      if (i > 0) yield decode(line);
      line = i > 0 ? part : line + part.slice(0, LONGEST_LINE - line.length);
    }
  }
  if (line) yield decode(line);
}

/** All of standard input. */
export async function readStandardInput(): Promise<string[]> {
  const lines: string[] = [];
  let length = 0;
  for await (const line of readLines(process.stdin)) {
    length += line.length + 1;
    lines.push(line);
    if (length > LONGEST_LINE) throw new LimitError("too-long", `Standard input has over ${LONGEST_LINE} characters.`);
  }
  return lines;
}
