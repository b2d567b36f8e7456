import { computed, effect, Injectable, signal } from '@angular/core';

/** A picture or a clip from the visitor's own device. */
export interface OwnSlide {
  readonly src: string;
  /** The file's name. */
  readonly alt: string;
  readonly type?: 'video';
}

const CLIP = /^video\/|\.(mp4|m4v|webm|mov|ogv)$/i;
const PICTURE = /^image\/|\.(heic|heif)$/i;
/** Every browser shows these. Anything else is tried at once, rather than when its turn comes. */
const COMMON_PICTURE = /\.(jpe?g|png|gif|webp|avif)$/i;

/** Turns files that were dropped or picked into slides. Nothing leaves the browser. */
@Injectable({ providedIn: 'root' })
export class OwnFiles {
  private readonly opened = signal<OwnSlide[]>([]);
  private readonly refused = signal<OwnSlide[]>([]);
  private readonly others = signal(0);

  readonly slides = computed(() => {
    const refused = new Set(this.refused());
    return this.opened().filter((slide) => !refused.has(slide));
  });
  /** A line for each file that cannot be shown, with its name and the cause. */
  readonly problems = computed(() => this.refused().map(({ alt }) => `${alt}: ${causeFor(alt)}`));
  readonly summary = computed(() => {
    const count = this.slides().length;
    const skipped = this.others() + this.refused().length;
    if (!count) return skipped ? 'There was no picture or clip that this browser can show.' : '';
    return `Playing ${count} of your files.${skipped ? ` Skipped: ${skipped}.` : ''}`;
  });

  constructor() {
    effect((onCleanup) => {
      const slides = this.opened();
      onCleanup(() => slides.forEach(({ src }) => URL.revokeObjectURL(src)));
    });
  }

  async drop(event: DragEvent): Promise<void> {
    event.preventDefault();
    // The items are gone once the event is over, so they are all opened before the first wait.
    const found = Array.from(event.dataTransfer?.items ?? [], (item) => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesIn(entry) : [item.getAsFile() ?? []].flat();
    });
    this.open((await Promise.all(found)).flat());
  }

  pick(picker: HTMLInputElement): void {
    this.open(Array.from(picker.files ?? []));
    picker.value = '';
  }

  /** Takes a slide out of the show, if it is one of the visitor's. */
  refuse(slide: unknown): void {
    const own = this.slides().find((one) => one === slide);
    if (own) this.refused.update((refused) => [...refused, own]);
  }

  private open(files: File[]): void {
    if (!files.length) return;
    const visible = files.filter(({ name }) => !name.startsWith('.'));
    const slides = visible
      .filter((file) => is(PICTURE, file) || is(CLIP, file))
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
      .map(toSlide);
    this.opened.set(slides);
    this.refused.set([]);
    this.others.set(visible.length - slides.length);

    for (const slide of slides.filter(({ type, alt }) => !type && !COMMON_PICTURE.test(alt))) {
      const trial = new Image();
      trial.onerror = () => this.refuse(slide);
      trial.src = slide.src;
    }
  }
}

function is(kind: RegExp, { type, name }: File): boolean {
  return kind.test(type) || kind.test(name);
}

function toSlide(file: File): OwnSlide {
  const type = is(CLIP, file) ? 'video' : undefined;
  return { src: URL.createObjectURL(file), alt: file.name, type };
}

function causeFor(name: string): string {
  return /\.hei[cf]$/i.test(name)
    ? 'this browser cannot decode HEIC. Export it as a JPEG.'
    : 'it is damaged, or in a format that this browser cannot decode.';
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
