export type { VideoSlide, VideoSource, VideoTrack } from './video-slide';
export { withVideo } from './with-video';
