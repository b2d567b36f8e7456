/** Enough bytes to find the signatures below, even after a colour profile. */
const HEAD = 65_536;

/** The type of a still picture, from its first bytes; `undefined` if it is animated or unknown. */
export async function stillTypeOf(file: Blob): Promise<string | undefined> {
  const bytes = new Uint8Array(await file.slice(0, HEAD).arrayBuffer());
  const text = new TextDecoder('latin1').decode(bytes);
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return 'image/jpeg';
  if (text.startsWith('PNG', 1))
    return text.split('IDAT')[0].includes('acTL') ? undefined : 'image/png';
  if (text.startsWith('WEBP', 8))
    return text.startsWith('VP8X', 12) && bytes[20] & 2 ? undefined : 'image/webp';
  // The brands of AVIF and HEIF name a sequence if there is one.
  if (text.startsWith('ftyp', 4))
    return /avis|msf1/.test(text.slice(8, bytes[3])) ? undefined : 'image/avif';
  return undefined;
}
