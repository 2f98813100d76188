let timer: number | undefined;

// Rings once, so many milliseconds after it was last set.
addEventListener('message', ({ data: delayMs }: MessageEvent<number>) => {
  clearTimeout(timer);
  timer = setTimeout(() => postMessage(null), delayMs);
});
