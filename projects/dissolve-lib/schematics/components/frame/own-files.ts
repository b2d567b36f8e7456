import { computed, effect, Injectable, signal } from '@angular/core';
import { Subject } from 'rxjs';

/** A picture or a clip from the user's own device. */
export interface OwnSlide {
  readonly src: string;
  /** The file's name. */
  readonly alt: string;
  readonly type?: 'video';
}

const CLIP = /^video\/|\.(mp4|m4v|webm|mov|ogv)$/i;
const PICTURE = /^image\/|\.(heic|heif)$/i;
const RAW = /\.(arw|cr[23]|dng|nef|orf|pef|raf|raw|rw2|srw)$/i;
/** So many files are tried at once. */
const TRIALS = 4;
/** A file that takes longer to try is played, and dropped only if it then fails. In ms. */
const LONGEST_TRIAL = 5000;
/** How long `notice` has the latest problems, in ms. */
const NOTICE_TIME = 10_000;

/** Turns files that were dropped or picked into slides. Nothing leaves the browser. */
@Injectable({ providedIn: 'root' })
export class OwnFiles {
  private readonly opened = signal<OwnSlide[]>([]);
  private readonly refused = signal<OwnSlide[]>([]);
  /** The names of the last pick's files that are neither pictures nor clips. */
  private readonly others = signal<string[]>([]);
  /** The names of the last pick's files, if none could be used. What was playing then plays on. */
  private readonly useless = signal<string[] | undefined>(undefined);
  private picks = 0;

  /** Emits when new files have taken the place of what was playing. */
  readonly replaced = new Subject<void>();

  readonly slides = computed(() => {
    const refused = new Set(this.refused());
    return this.opened().filter((slide) => !refused.has(slide));
  });
  /** A line for each file that cannot be shown, with its name and the cause. */
  readonly problems = computed(() =>
    (this.useless() ?? [...this.refused().map(({ alt }) => alt), ...this.others()]).map(
      (name) => `${name}: ${causeFor(name)}`,
    ),
  );
  /** The first few of those, for a while after they change. It is for a screen with no list. */
  readonly notice = signal('');
  readonly summary = computed(() => {
    const count = this.slides().length;
    const skipped = this.others().length + this.refused().length;
    if (this.useless() || (!count && skipped))
      return 'There was no picture or clip that this browser can show.';
    if (!count) return '';
    return `Playing ${count} of your files.${skipped ? ` Skipped: ${skipped}.` : ''}`;
  });

  constructor() {
    effect((onCleanup) => {
      const slides = this.opened();
      onCleanup(() => slides.forEach(({ src }) => URL.revokeObjectURL(src)));
    });
    effect((onCleanup) => {
      const problems = this.problems();
      const more = problems.length > 3 ? [`And ${problems.length - 3} more.`] : [];
      this.notice.set([...problems.slice(0, 3), ...more].join('\n'));
      if (!problems.length) return;
      const timeout = setTimeout(() => this.notice.set(''), NOTICE_TIME);
      onCleanup(() => clearTimeout(timeout));
    });
  }

  async drop(event: DragEvent): Promise<void> {
    event.preventDefault();
    // The items are gone once the event is over, so they are all opened before the first wait.
    const found = Array.from(event.dataTransfer?.items ?? [], (item) => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesIn(entry) : [item.getAsFile() ?? []].flat();
    });
    await this.open((await Promise.all(found)).flat());
  }

  pick(picker: HTMLInputElement): void {
    this.open(Array.from(picker.files ?? []));
    picker.value = '';
  }

  /** Removes a slide from the slideshow, if it is one of the user's files. */
  refuse(slide: unknown): void {
    const own = this.slides().find((one) => one === slide);
    if (own) this.refused.update((refused) => [...refused, own]);
  }

  private async open(files: File[]): Promise<void> {
    if (!files.length) return;
    const pick = ++this.picks;
    const visible = files.filter(({ name }) => !name.startsWith('.'));
    const isMedia = (file: File): boolean => is(PICTURE, file) || is(CLIP, file);
    const slides = visible
      .filter(isMedia)
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
      .map(toSlide);
    let first = 0;
    while (first < slides.length && !(await canShow(slides[first]))) first++;
    if (first === slides.length || pick !== this.picks) {
      for (const { src } of slides) URL.revokeObjectURL(src);
      if (pick === this.picks) this.useless.set(visible.map(({ name }) => name));
      return;
    }
    this.useless.set(undefined);
    this.opened.set(slides);
    this.refused.set(slides.slice(0, first));
    this.others.set(visible.filter((file) => !isMedia(file)).map(({ name }) => name));
    this.replaced.next();

    // The rest is tried now, so that a bad file is named at once and not when its turn comes.
    const untried = slides.slice(first + 1);
    const tryRest = async (): Promise<void> => {
      for (let slide; this.opened() === slides && (slide = untried.shift());)
        if (!(await canShow(slide))) this.refuse(slide);
    };
    await Promise.all(Array.from({ length: TRIALS }, tryRest));
  }
}

function canShow({ src, type }: OwnSlide): Promise<boolean> {
  const trial = document.createElement(type ? 'video' : 'img');
  return new Promise<boolean>((resolve) => {
    trial.onload = () => resolve(true);
    // A browser plays the sound of a file whose pictures it cannot decode, and reports no error.
    trial.onloadedmetadata = () => resolve((trial as HTMLVideoElement).videoWidth > 0);
    trial.onerror = () => resolve(false);
    setTimeout(() => resolve(true), LONGEST_TRIAL);
    trial.src = src;
  }).finally(() => {
    trial.removeAttribute('src');
    // A browser has few decoders.
    if (trial instanceof HTMLVideoElement) trial.load();
  });
}

function is(kind: RegExp, { type, name }: File): boolean {
  return kind.test(type) || kind.test(name);
}

function toSlide(file: File): OwnSlide {
  const type = is(CLIP, file) ? 'video' : undefined;
  return { src: URL.createObjectURL(file), alt: file.name, type };
}

function causeFor(name: string): string {
  if (/\.hei[cf]$/i.test(name)) return 'this browser cannot decode HEIC. Export it as a JPEG.';
  if (RAW.test(name)) return 'a browser cannot decode RAW files. Export it as a JPEG.';
  return /\.(pdf|txt|docx?|zip|xmp|aae|json|mp3|m4a|wav)$/i.test(name)
    ? 'it is not a picture or a clip.'
    : 'it is damaged, or has no picture that this browser can decode.';
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    return new Promise((resolve) =>
      (entry as FileSystemFileEntry).file(
        (file) => resolve([file]),
        () => resolve([]),
      ),
    );
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A folder is read in batches, until one comes back empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve) =>
      reader.readEntries(resolve, () => resolve([])),
    );
    if (!batch.length) return files;
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}
