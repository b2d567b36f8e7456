import { parse } from 'node:path';

/** What some cameras write where a description belongs. */
const CAMERA_WORD = /^(default|.*digital camera|sony dsc|dcim[\\/].*|exif_jpeg_\w+)?$/i;
/** What phones write there: a mode's code, a word with an underscore, or a list of settings. */
const PHONE_CODE =
  /^(r?hdr(pl)?|sdr|cuva|dav|mde|cof|fbt|bt[rfy]|[rp]tr|r[bp]t|bmd|edf|dig|(oz)?nor|smart|\S*_\S*|(\w+: ?[^;]*; ?){2,}.*)$/;
const EXIF_DESCRIPTION = 0x010e;
const IPTC_CAPTION = Buffer.from([0x1c, 2, 120]);
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

interface Metadata {
  xmp?: Buffer;
  iptc?: Buffer;
  exif?: Buffer;
}

/** A photograph's own description, else its file's name as words. */
export function altOf(file: string, { xmp, iptc, exif }: Metadata): string {
  const found = [xmp && inXmp(xmp), iptc && inIptc(iptc), exif && inExif(exif)]
    .map((text) => tidy(text ?? ''))
    .find((text) => !CAMERA_WORD.test(text) && !PHONE_CODE.test(text));
  return found ?? tidy(parse(file).name.replace(/[-_]+/g, ' '));
}

function tidy(text: string): string {
  return text
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

function inXmp(xmp: Buffer): string | undefined {
  const description = /<dc:description\b.*?<\/dc:description>/s.exec(xmp.toString())?.[0] ?? '';
  return /<rdf:li\b[^>]*>([^<]*)/
    .exec(description)?.[1]
    .replace(/&(#?\w{1,7});/g, (whole, name: string) => {
      const code = Number(name.replace('#x', '0x').replace('#', ''));
      return name.startsWith('#') && code <= 0x10ffff
        ? String.fromCodePoint(code)
        : (ENTITIES[name] ?? whole);
    });
}

function inIptc(iptc: Buffer): string | undefined {
  const start = iptc.indexOf(IPTC_CAPTION) + IPTC_CAPTION.length + 2;
  if (start < 5 || start > iptc.length) return undefined;
  return textOf(iptc.subarray(start, start + iptc.readUInt16BE(start - 2)));
}

function inExif(exif: Buffer): string | undefined {
  const tiff = exif.subarray(exif.toString('latin1', 0, 4) === 'Exif' ? 6 : 0);
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const littleEndian = tiff.toString('latin1', 0, 2) === 'II';
  try {
    const table = view.getUint32(4, littleEndian);
    for (let row = 0; row < view.getUint16(table, littleEndian); row++) {
      const at = table + 2 + 12 * row;
      if (view.getUint16(at, littleEndian) !== EXIF_DESCRIPTION) continue;
      const length = view.getUint32(at + 4, littleEndian);
      // A value of up to four bytes stands in its row.
      const start = length > 4 ? view.getUint32(at + 8, littleEndian) : at + 8;
      return textOf(tiff.subarray(start, start + length));
    }
  } catch {
    // A damaged table is no reason to leave the photograph out.
  }
  return undefined;
}

/** Older programs write Latin-1. */
function textOf(bytes: Buffer): string {
  const text = bytes.toString();
  return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}
