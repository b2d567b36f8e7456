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
/** Every browser shows these. Anything else is tried at once, rather than when its turn comes. */
const COMMON_PICTURE = /\.(jpe?g|png|gif|webp|avif)$/i;

/** Turns files that were dropped or picked into slides. Nothing leaves the browser. */
@Injectable({ providedIn: 'root' })
export class OwnFiles {
  private readonly opened = signal<OwnSlide[]>([]);
  private readonly refused = signal<OwnSlide[]>([]);
  private readonly others = signal(0);
  /** The files of the last pick, if none of them could be used. What was playing then plays on. */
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
    (this.useless() ?? this.refused().map(({ alt }) => alt)).map(
      (name) => `${name}: ${causeFor(name)}`,
    ),
  );
  readonly summary = computed(() => {
    const count = this.slides().length;
    const skipped = this.others() + this.refused().length;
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
    const slides = visible
      .filter((file) => is(PICTURE, file) || is(CLIP, file))
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
      .map(toSlide);
    let first = 0;
    while (first < slides.length && !(await canShow(slides[first]))) first++;
    if (first === slides.length || pick !== this.picks) {
      for (const { src } of slides) URL.revokeObjectURL(src);
      if (pick === this.picks) this.useless.set(slides.map(({ alt }) => alt));
      return;
    }
    this.useless.set(undefined);
    this.opened.set(slides);
    this.refused.set(slides.slice(0, first));
    this.others.set(visible.length - slides.length);
    this.replaced.next();

    for (const slide of slides.filter(({ type, alt }) => !type && !COMMON_PICTURE.test(alt)))
      canShow(slide).then((can) => can || this.refuse(slide));
  }
}

function canShow({ src, type }: OwnSlide): Promise<boolean> {
  return new Promise((resolve) => {
    const trial = document.createElement(type ? 'video' : 'img');
    trial.onload = trial.onloadedmetadata = () => resolve(true);
    trial.onerror = () => resolve(false);
    trial.src = src;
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
