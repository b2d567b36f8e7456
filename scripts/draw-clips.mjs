// Draws the clips of the tests and of the demo with ffmpeg. They are small, and are committed.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './browsers.mjs';
import { ROOT, run } from './run.mjs';

const ffmpeg = (args, file) => {
  mkdirSync(join(ROOT, file, '..'), { recursive: true });
  run(findProgram(['ffmpeg'], 'ffmpeg'), ['-v', 'error', '-y', ...args, join(ROOT, file)]);
};
const words = (text) => text.split(' ');

// Chromium turns only this matrix back into the very same colours.
const COLOURS = words(
  '-pix_fmt yuv420p -colorspace smpte170m -color_primaries bt709 -color_trc iec61966-2-1',
);
const TO_VIDEO = 'scale=out_color_matrix=bt601';
const H264 = words('-c:v libx264 -profile:v main -g 30 -movflags +faststart');
const VP9 = words('-c:v libvpx-vp9 -g 30 -crf 30 -b:v 0');
/** Padded to a steady 50 kB a second, so that half of the bytes are half of the time. */
const PADDED = words('-b:v 400k -maxrate 400k -bufsize 100k -x264-params nal-hrd=cbr');

/** One colour, with a white square that crosses the top once, and so tells the time. */
function plain(file, colour, seconds, options, size = '320x180') {
  const source = (colour, size) => [
    '-f',
    'lavfi',
    '-i',
    `color=0x${colour}:${size}:r=30:d=${seconds},format=rgb24`,
  ];
  const crossing = `[0][1]overlay=x='(W-w)*t/${seconds}':y=0:format=rgb,${TO_VIDEO}`;
  const inputs = [...source(colour, size), ...source('ffffff', '16x16')];
  const sound = file.includes('sound')
    ? ['-f', 'lavfi', '-i', `sine=440:d=${seconds}`, '-b:a', '16k']
    : [];
  ffmpeg(
    [...inputs, ...sound, '-filter_complex', crossing, ...COLOURS, ...options],
    `e2e/clips/${file}`,
  );
}

plain('green.mp4', '00ff00', 3, H264);
plain('blue.webm', '0000ff', 3, VP9);
plain('short.mp4', '00ff00', 0.4, H264);
plain('sound.mp4', '00ff00', 3, H264);
// As a phone saves it. Chromium on Linux can hear it, but not see it.
plain(
  'hevc-sound.mp4',
  '00ff00',
  2,
  words('-c:v libx265 -x265-params log-level=none -tag:v hvc1 -movflags +faststart'),
);
plain('tall.mp4', '00ff00', 3, H264, '90x160');
plain('padded.mp4', '00ff00', 6, [...H264, ...PADDED]);
plain('no-length.webm', '0000ff', 4, [...VP9, '-live', '1']);

// The demo's: northern lights that ripple over its night picture.
const band =
  'exp(-pow((Y/H-0.3-0.07*sin(X/W*7+T*0.9)-0.03*sin(X/W*17-T*1.3))*7,2))*(0.7+0.3*sin(X/W*45+T*2))';
const lights = `color=black:320x180:r=30:d=8,format=gbrp,geq=r='30*${band}':g='190*${band}':b='120*${band}'`;
const night = [
  '-loop',
  '1',
  '-r',
  '30',
  '-i',
  join(ROOT, 'projects/demo-app/public/pictures/night.jpg'),
];
const blend = `[0]scale=960:540,format=gbrp[sky];[1]scale=960:540[lights];[sky][lights]blend=all_mode=screen:shortest=1,${TO_VIDEO}`;
const aurora = [...night, '-f', 'lavfi', '-i', lights, '-filter_complex', blend];
ffmpeg(
  [...aurora, ...COLOURS, ...H264, '-crf', '27'],
  'projects/demo-app/public/pictures/aurora.mp4',
);
ffmpeg([...aurora, '-frames:v', '1', '-q:v', '5'], 'projects/demo-app/public/pictures/aurora.jpg');
