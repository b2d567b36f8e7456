/** What came of reading a visitor's files. */
export interface OwnPhotos {
  /** `blob:` URLs, which the caller revokes. */
  readonly urls: string[];
  /** How many files this browser could not show. */
  readonly skipped: number;
}

/** The files of a drop, folders included. Call it during the event, which empties afterwards. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = Array.from(items, (item) => {
    const entry = item.webkitGetAsEntry();
    return entry ? filesIn(entry) : [item.getAsFile() ?? []].flat();
  });
  return (await Promise.all(found)).flat();
}

/** Keeps the files that are pictures, in the order of their names. */
export async function readPhotos(files: File[]): Promise<OwnPhotos> {
  const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const urls = (await Promise.all(sorted.map(toPictureUrl))).filter((url) => url !== undefined);
  return { urls, skipped: files.length - urls.length };
}

function toPictureUrl(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const picture = new Image();
    picture.onload = () => resolve(picture.src);
    picture.onerror = () => {
      URL.revokeObjectURL(picture.src);
      resolve(undefined);
    };
    picture.src = URL.createObjectURL(file);
  });
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = entry as FileSystemFileEntry;
    return new Promise((resolve) =>
      file.file(
        (found) => resolve([found]),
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
