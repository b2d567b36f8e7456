/** Other carousels' option names, and our equivalents. */
const OURS: Record<string, string> = {
  loop: 'It loops by default; order="once" stops at the end',
  speed: 'Use transitionDuration for the length of a fade, and interval for the time between two',
  pagination: 'Use indicators for the dots',
  navigation: 'The arrows are there by default; controls="false" takes them away',
};

/** For development builds: Angular silently accepts unknown plain attributes. */
export function warnOfForeignOptions(host: Element): void {
  for (const [name, advice] of Object.entries(OURS)) {
    if (host.hasAttribute(name))
      console.warn(`dissolve-lib: <dissolve-slideshow> has no input ${name}. ${advice}.`);
  }
}
