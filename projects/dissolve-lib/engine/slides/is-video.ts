import { srcOf } from 'dissolve-lib/util';

const VIDEO_NAME = /^data:video|^[^?#]*\.(mp4|m4v|webm|mov|ogv)($|[?#])/i;

/** Whether an item says that it is a video, or its URL does. */
export function isVideo(item: unknown): boolean {
  const type = (item as { type?: string } | undefined)?.type;
  return type === 'video' || VIDEO_NAME.test(srcOf(item) ?? '');
}
