export {
  type VideoSlide,
  type VideoSource,
  type VideoTrack,
  withVideo,
} from 'dissolve-lib/features/video';
